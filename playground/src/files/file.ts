export interface SpecFile {
  /** Its extension chooses the format. */
  name: string;
  /** Lines end in LF. */
  text: string;
  /** How it was on disk, if it came from there. `encoding` is engine.c's number. */
  savedAs?: { encoding: number; lineEnd: string };
}

/** As LIMIT_FILE_BYTES in core/base/limits.h. */
export const MOST_FILE_BYTES = 16 << 20;
export const LINE_END = /\r\n?|\n/g;

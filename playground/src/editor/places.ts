import type { Text } from "@codemirror/state";
import type { Position, Range } from "vscode-languageserver-protocol";

const LONGEST_CONTEXT = 40;
const LONGEST_MARK = 160;

/** A position out of bounds is the end of its line, or of the text. */
export function offsetOf(text: Text, { line, character }: Position): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function spanOf(text: Text, { start, end }: Range): { from: number; to: number } {
  return { from: offsetOf(text, start), to: offsetOf(text, end) };
}

/** A range with what stands beside it on its line, such as a constraint's name. */
export interface Excerpt {
  range: Range;
  before: string;
  marked: string;
  after: string;
}

export function excerptOf(text: Text, range: Range): Excerpt {
  const { from, to } = spanOf(text, range);
  const start = Math.max(text.lineAt(from).from, from - LONGEST_CONTEXT);
  const markEnd = Math.min(to, from + LONGEST_MARK);
  const end = Math.min(text.lineAt(to).to, markEnd + LONGEST_CONTEXT);
  return {
    range,
    before: (start > text.lineAt(from).from ? "…" : "") + text.sliceString(start, from),
    marked: text.sliceString(from, markEnd),
    after: text.sliceString(markEnd, end) + (end < text.lineAt(to).to ? "…" : ""),
  };
}

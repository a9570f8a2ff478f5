// Opening and saving. The engine converts the bytes, so encodings are those of the command line.

import { startProgram } from "../engine/program";
import { LINE_END, MOST_FILE_BYTES, type SpecFile } from "./file";

const DOWNLOAD_MILLISECONDS = 60_000;

export async function readFile(module: WebAssembly.Module, file: File): Promise<SpecFile> {
  const { name, size } = file;
  const refusal = (cause: string): Error => new Error(`Cannot open \`${name}\`: ${cause}.`);
  if (size > MOST_FILE_BYTES) throw refusal(`it is larger than ${MOST_FILE_BYTES >> 20} MiB`);
  const program = await startProgram(module);
  const bytes = await file.arrayBuffer().catch(() => {
    throw refusal("it cannot be read");
  });
  program.write(new Uint8Array(bytes));
  const encoding = program.exports.decode();
  if (encoding < 0) throw refusal(program.errors());
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(program.read());
  const lineEnd = text.match(LINE_END)?.[0] ?? "\n";
  return { name, text: text.replace(LINE_END, "\n"), savedAs: { encoding, lineEnd } };
}

function download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, DOWNLOAD_MILLISECONDS);
}

/** False if the file's own encoding cannot spell the text, which is then saved as UTF-8. */
export async function saveFile(module: WebAssembly.Module, file: SpecFile): Promise<boolean> {
  const { name, text, savedAs = { encoding: 0, lineEnd: "\n" } } = file;
  const utf8 = new TextEncoder().encode(text.replaceAll("\n", savedAs.lineEnd));
  const program = await startProgram(module);
  program.write(utf8);
  const isSpelt = program.exports.encode(savedAs.encoding) !== 0;
  download(name, isSpelt ? program.read() : utf8);
  return isSpelt;
}

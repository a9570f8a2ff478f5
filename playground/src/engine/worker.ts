// The language server's main loop. There is one thread, so turns and jobs alternate.

import type { FromWorker, ToWorker } from "./messages";
import { type Program, startProgram } from "./program";

/** How often a slow job is interrupted, to send what it has found so far. */
const TURN_MILLISECONDS = 50;
const HEADER = /^Content-Length: (\d+)\r\n\r\n/;
const LONGEST_HEADER = 40;

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const inbox: string[] = [];
/** Unlike a timer, this gives way to the page's messages without adding a delay. */
const soon = new MessageChannel();
let program: Program | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let interruptAt = Infinity;

function tell(news: FromWorker): void {
  self.postMessage(news);
}

function crash(error: unknown): void {
  const last = program?.errors().trim() ?? "";
  program = undefined;
  tell({ kind: "crashed", cause: last === "" ? String(error) : last });
}

/** Returns the seconds until the next is due. A turn writes only whole frames. */
function takeTurn(server: Program): number {
  const seconds = server.exports.turn();
  for (let output = server.read(); output.length > 0; ) {
    const [header, length] = HEADER.exec(decoder.decode(output.subarray(0, LONGEST_HEADER))) ?? [];
    if (header === undefined) throw new Error("the server's output has no header");
    const end = header.length + Number(length);
    tell({ kind: "message", message: decoder.decode(output.subarray(header.length, end)) });
    output = output.subarray(end);
  }
  return seconds;
}

/** As safe as a turn beside a job on another thread, for which the server is written. */
function interruptJob(): void {
  if (!program || performance.now() < interruptAt) return;
  interruptAt = Infinity;
  takeTurn(program);
  interruptAt = performance.now() + TURN_MILLISECONDS;
}

function runJob(server: Program): boolean {
  interruptAt = performance.now() + TURN_MILLISECONDS;
  const hasWorked = server.exports.work() !== 0;
  interruptAt = Infinity;
  return hasWorked;
}

function advance(): void {
  if (!program) return;
  clearTimeout(timer);
  for (const message of inbox.splice(0)) {
    const body = encoder.encode(message);
    program.write(encoder.encode(`Content-Length: ${body.length}\r\n\r\n`));
    program.write(body);
    tell({ kind: "taken" });
  }
  try {
    const seconds = takeTurn(program);
    if (runJob(program)) soon.port2.postMessage(null);
    else timer = setTimeout(advance, seconds * 1000);
  } catch (error) {
    crash(error);
  }
}

soon.port1.onmessage = advance;
self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (typeof data === "string") {
    // Edits that have piled up behind a job are all read before the next one starts.
    if (inbox.push(data) === 1) soon.port2.postMessage(null);
    return;
  }
  startProgram(data, interruptJob).then((started) => {
    program = started;
    advance();
  }, crash);
};

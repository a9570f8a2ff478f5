// One instance of engine.c. It has a clock and the standard streams: no files, and no network.

import { ConsoleStdout, Fd, WASI, wasi } from "@bjorn3/browser_wasi_shim";

interface Exports {
  memory: WebAssembly.Memory;
  turn(): number;
  work(): number;
  decode(): number;
  encode(savedAs: number): number;
}

class Input extends Fd {
  readonly chunks: Uint8Array[] = [];

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    const chunk = this.chunks.shift() ?? new Uint8Array();
    if (chunk.length > size) this.chunks.unshift(chunk.subarray(size));
    return { ret: wasi.ERRNO_SUCCESS, data: chunk.subarray(0, size) };
  }
}

export interface Program {
  exports: Exports;
  /** Adds to its standard input. */
  write(bytes: Uint8Array): void;
  /** What it has written to standard output since the last call. */
  read(): Uint8Array<ArrayBuffer>;
  /** All that it has written to standard error. */
  errors(): string;
}

function join(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** `onClock` is called whenever the program looks at the time, as all slow work does often. */
export async function startProgram(
  module: WebAssembly.Module,
  onClock?: () => void,
): Promise<Program> {
  const input = new Input();
  const output: Uint8Array[] = [];
  const errors: Uint8Array[] = [];
  const sinks = [output, errors].map((sink) => new ConsoleStdout((bytes) => sink.push(bytes)));
  const system = new WASI([], [], [input, ...sinks], { debug: false });
  const clock_time_get = (...parameters: unknown[]): unknown => {
    onClock?.();
    return system.wasiImport.clock_time_get?.(...parameters);
  };
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: { ...system.wasiImport, clock_time_get },
  });
  const exports = instance.exports as unknown as Exports;
  system.initialize({ exports });
  return {
    exports,
    write: (bytes) => input.chunks.push(bytes),
    read: () => join(output.splice(0)),
    errors: () => new TextDecoder().decode(join(errors)),
  };
}

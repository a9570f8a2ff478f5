// What build.mjs puts into the bundle.

declare module "playground:engine" {
  /** The WebAssembly module, compressed with gzip. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "playground:worker" {
  const source: string;
  export default source;
}

declare module "playground:examples" {
  const textByName: Record<string, string>;
  export default textByName;
}

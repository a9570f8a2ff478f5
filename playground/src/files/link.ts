// A file in the fragment of an address, which a browser sends to no server.

import { gunzip, gzip } from "../gzip";
import { LINE_END, MOST_FILE_BYTES, type SpecFile } from "./file";

const PREFIX = "#file=";
/** Chromium opens no longer address. */
const LONGEST_LINK = 2 << 20;
const DAMAGED =
  "This link is damaged, so its text cannot be shown. It may have been cut short: " +
  "ask for the whole link, or for the file.";

/** The name, a line break and the text; in UTF-8, gzip and base64url. */
export async function linkTo({ name, text }: SpecFile): Promise<string> {
  const bytes = await gzip(new TextEncoder().encode(`${name}\n${text}`));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = new URL(PREFIX + payload, location.href).href;
  if (link.length > LONGEST_LINK) throw new Error("This is too long for a link. Save it instead.");
  return link;
}

export async function fileIn(fragment: string): Promise<SpecFile> {
  try {
    if (!fragment.startsWith(PREFIX)) throw new Error("no file");
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const decoder = new TextDecoder("utf-8", { fatal: true });
    const whole = decoder.decode(await gunzip(bytes, MOST_FILE_BYTES));
    const end = whole.indexOf("\n");
    if (end < 1) throw new Error("no name");
    return { name: whole.slice(0, end), text: whole.slice(end + 1).replace(LINE_END, "\n") };
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

/** An address that still held the text would bring an old version back on a reload. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

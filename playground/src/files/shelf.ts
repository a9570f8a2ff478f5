// The files that can be chosen: the examples, which never change, and the user's own, which the
// browser keeps. Each has a key of its own, so that tabs do not write over each other.

import examples from "playground:examples";

import type { SpecFile } from "./file";

const OWN = "ltlf-lint/file/";
const CHOSEN = "ltlf-lint/chosen";
const FIRST_EXAMPLE = "orders.ltlf";

export interface Entry extends SpecFile {
  key: string;
  /** In milliseconds since 1970. An example has none. */
  changedAt?: number;
}

export const EXAMPLES: Entry[] = Object.entries(examples).map(([name, text]) => ({
  key: name,
  name,
  text,
}));

/** Storage may be full or switched off, and may hold what something else has written. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function stored(key: string): Entry | undefined {
  const entry = attempt(() => JSON.parse(localStorage.getItem(key) ?? "") as Partial<Entry> | null);
  const { name, text } = entry ?? {};
  return typeof name === "string" && typeof text === "string"
    ? { changedAt: 0, ...entry, key, name, text }
    : undefined;
}

export class Shelf {
  /** The user's own, the latest first. */
  own: Entry[] = [];
  /** Those that the browser would not store. */
  private readonly unstored = new Map<string, Entry>();

  constructor() {
    this.refresh();
  }

  get isAtRisk(): boolean {
    return this.unstored.size > 0;
  }

  /** Takes in what other tabs have stored. */
  refresh(): void {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const own = keys.filter((key) => key.startsWith(OWN) && !this.unstored.has(key));
    this.own = [...own.flatMap((key) => stored(key) ?? []), ...this.unstored.values()];
    this.own.sort((left, right) => (right.changedAt ?? 0) - (left.changedAt ?? 0));
  }

  find(key: string | null | undefined): Entry | undefined {
    return [...this.own, ...EXAMPLES].find((entry) => entry.key === key);
  }

  /** What this tab last showed, or else any tab. */
  lastChosen(): Entry {
    const entry =
      this.find(attempt(() => sessionStorage.getItem(CHOSEN))) ??
      this.find(attempt(() => localStorage.getItem(CHOSEN))) ??
      this.find(FIRST_EXAMPLE);
    return entry ?? this.add({ name: "untitled.ltlf", text: "" });
  }

  choose({ key }: Entry): void {
    attempt(() => {
      sessionStorage.setItem(CHOSEN, key);
      localStorage.setItem(CHOSEN, key);
    });
  }

  /** A file that is there already is not added again. */
  add(file: SpecFile): Entry {
    const isSame = ({ name, text, savedAs }: Entry): boolean =>
      name === file.name &&
      text === file.text &&
      (!file.savedAs || JSON.stringify(savedAs) === JSON.stringify(file.savedAs));
    return [...this.own, ...EXAMPLES].find(isSame) ?? this.store(file);
  }

  /** The change goes to a copy if the entry is an example, or another tab has changed it. */
  change(entry: Entry, text: string): Entry {
    const { key } = entry;
    const isOurs = (this.unstored.get(key) ?? stored(key))?.text === entry.text;
    return this.store({ ...entry, text }, isOurs ? key : undefined);
  }

  remove({ key }: Entry): void {
    this.unstored.delete(key);
    attempt(() => {
      localStorage.removeItem(key);
    });
    this.refresh();
  }

  private store(file: SpecFile, key = OWN + Math.random().toString(36).slice(2)): Entry {
    const entry = { ...file, key, changedAt: Date.now() };
    this.unstored.set(key, entry);
    attempt(() => {
      localStorage.setItem(key, JSON.stringify(entry));
      this.unstored.delete(key);
    });
    this.own = [entry, ...this.own.filter((other) => other.key !== key)];
    return entry;
  }
}

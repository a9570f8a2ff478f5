// How things are put into words and signs.

import type { JSX } from "preact";

import type { Standing, Stretch } from "./simulation";

/** The sign says what the colour does. */
export const SIGNS: Record<Standing, string> = {
  holds: "✓",
  waiting: "…",
  broken: "✗",
  absent: "–",
  unknown: "?",
};

/** The server's plain text, in which backticks mark code. */
export function Prose({ text }: { text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((piece, at) => (at % 2 ? <code>{piece}</code> : piece))}</>;
}

export function counted(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function numbers({ step, count }: Stretch): string {
  return count === 1 ? `${step + 1}` : `${step + 1}–${step + count}`;
}

export function stepsNamed(stretch: Stretch): string {
  return `${stretch.count === 1 ? "step" : "steps"} ${numbers(stretch)}`;
}

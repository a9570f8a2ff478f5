// Small pieces that the grid and the sequence share.

import type { InputHTMLAttributes, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import type { Session } from "./session";
import type { Row, Simulation, Standing, Stretch } from "./simulation";

export interface Drawn {
  session: Session;
  view: Simulation;
}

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

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function numbers({ step, count }: Stretch): string {
  return count === 1 ? `${step + 1}` : `${step + 1}–${step + count}`;
}

export function stepsNamed(stretch: Stretch): string {
  return `${stretch.count === 1 ? "step" : "steps"} ${numbers(stretch)}`;
}

export function classes(names: Record<string, boolean>): string {
  return Object.keys(names)
    .filter((name) => names[name])
    .join(" ");
}

export function isMarked(view: Simulation, column: number): boolean {
  const { breaks, step } = view.columns[column] ?? {};
  return breaks === true || (step !== undefined && step === view.fatalStep);
}

interface FieldProps extends Omit<InputHTMLAttributes, "value"> {
  value: string;
  commit: (text: string) => void;
}

/** Keeps what is being typed through redraws, until Enter or leaving commits it or Escape drops it. */
export function Field({ value, commit, ...rest }: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const finish = (text: string): void => {
    setTyped(undefined);
    if (typed !== undefined && text.trim() !== value) commit(text.trim());
  };
  useEffect(() => {
    setTyped(undefined);
  }, [value]);
  return (
    <input
      {...rest}
      value={typed ?? value}
      style={{ width: `${Math.max(3, (typed ?? value).length)}ch` }}
      onFocus={({ currentTarget }) => {
        currentTarget.select();
      }}
      onInput={({ currentTarget }) => {
        setTyped(currentTarget.value);
      }}
      onBlur={({ currentTarget }) => {
        finish(currentTarget.value);
      }}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Enter") finish(currentTarget.value);
        if (key === "Escape") setTyped(undefined);
      }}
    />
  );
}

interface ValueProps {
  session: Session;
  row: Row;
  stretch: Stretch;
  value: string;
  place?: Record<string, number>;
}

/** A list for an enumeration, else a field. Either can leave the variable open. */
export function ValueEditor({ session, row, stretch, value, place }: ValueProps): JSX.Element {
  const { name, choices = [], domain } = row;
  const set = (text: string): void => {
    session.act({ kind: "set", ...stretch, name, value: text === "" ? null : text });
  };
  const shared = { ...place, "aria-label": `${name} at ${stepsNamed(stretch)}` };
  if (domain !== undefined) {
    const title = `${[domain, ...choices].join(", ")}; empty for any value`;
    return <Field {...shared} value={value} commit={set} placeholder="any" title={title} />;
  }
  return (
    <select
      {...shared}
      class={classes({ open: value === "" })}
      value={value}
      onChange={({ currentTarget }) => {
        set(currentTarget.value);
      }}
    >
      <option value="">any</option>
      {[...new Set([...choices, value])].map((choice) => choice && <option>{choice}</option>)}
    </select>
  );
}

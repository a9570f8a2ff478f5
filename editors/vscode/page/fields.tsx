// The controls in which values are typed or chosen.

import type { InputHTMLAttributes, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { classes } from "./drawing";
import type { Session } from "./session";
import type { Row, Stretch } from "./simulation";
import { stepsNamed } from "./words";

interface FieldProps extends Omit<InputHTMLAttributes, "value"> {
  value: string;
  commit: (text: string) => void;
}

/** Keeps what is typed through redraws, until Enter or leaving commits it or Escape drops it. */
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

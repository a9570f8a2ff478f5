// A row for each atom and variable, a column for each step, and under them each constraint's lane.

import type { JSX } from "preact";

import { ConstraintName } from "./constraints";
import { placeOf } from "./cursor";
import { classes, type Drawn, isMarked, stretchAt, type TraceProps } from "./drawing";
import { ValueEditor } from "./fields";
import type { Constraint, Outlook, Row, Simulation } from "./simulation";
import { numbers, SIGNS, stepsNamed } from "./words";

const NEXT_WORDS: Record<Outlook, string> = {
  must: "must",
  may: "may",
  never: "must not",
  unknown: "?",
};

function Header({ session, view, cursor, selected }: TraceProps): JSX.Element {
  return (
    <tr>
      <th scope="row">step</th>
      {view.columns.map((column, at) => (
        <th
          scope="col"
          class={classes({
            marked: isMarked(view, at),
            loop: column.step >= (view.loopStart ?? Infinity),
            selected: at === selected,
          })}
        >
          <button {...placeOf(cursor, 0, at)} aria-label={`Select ${stepsNamed(column)}`}>
            {numbers(column)}
            {isMarked(view, at) && " ▼"}
          </button>
        </th>
      ))}
      <th scope="col" class="next">
        <button
          {...placeOf(cursor, 0, view.columns.length)}
          title="Add a step, with what must hold there"
          onClick={() => {
            session.act({ kind: "insert", forced: true });
          }}
        >
          + next step
        </button>
      </th>
    </tr>
  );
}

type RowProps = TraceProps & { row: Row; line: number };

function Cell({ session, view, cursor, row, line, at }: RowProps & { at: number }): JSX.Element {
  const value = row.cells[at];
  const stretch = stretchAt(view, at);
  const place = placeOf(cursor, line, at);
  if (typeof value !== "boolean") {
    return <ValueEditor {...{ session, row, stretch, place }} value={value ?? ""} />;
  }
  const toggle = (): void => {
    session.actOn(({ rows }) => {
      const holds = rows.find(({ name }) => name === row.name)?.cells[at];
      return { kind: "set", ...stretch, name: row.name, value: !holds };
    });
  };
  const label = `${row.name} at ${stepsNamed(stretch)}`;
  return <button {...place} class="bit" aria-label={label} aria-pressed={value} onClick={toggle} />;
}

/** Nothing can follow a trace that is rejected, and to say so in each row would be noise. */
function nextWords(view: Simulation, { kind, next, nextValues }: Row): string {
  if (view.verdict.standing === "broken") return "–";
  if (kind !== "variable" || next === "unknown") return NEXT_WORDS[next];
  return nextValues ?? (next === "may" ? "any" : "none");
}

function NextCell({ session, view, cursor, row, line }: RowProps): JSX.Element {
  const isAtom = row.kind !== "variable";
  const words = nextWords(view, row);
  return (
    <td class="next">
      <button
        {...placeOf(cursor, line, view.columns.length)}
        class={row.next}
        aria-label={`${row.name} at the next step: ${words}`}
        title={isAtom ? `Add a step with ${row.name}` : "Add a step"}
        onClick={() => {
          session.act({
            kind: "insert",
            forced: true,
            ...(isAtom && { name: row.name, value: true }),
          });
        }}
      >
        {words}
      </button>
    </td>
  );
}

function SignalRow(props: RowProps): JSX.Element {
  const { view, row } = props;
  return (
    <tr class={classes({ signal: true, input: row.input })}>
      <th scope="row" title={row.name}>
        {row.name}
      </th>
      {row.cells.map((value, at) => (
        <td class={classes({ marked: isMarked(view, at), steady: value === row.cells[at - 1] })}>
          <Cell {...props} at={at} />
        </td>
      ))}
      <NextCell {...props} />
    </tr>
  );
}

function Lane({ session, view, constraint }: Drawn & { constraint: Constraint }): JSX.Element {
  const { lane, step } = constraint;
  return (
    <tr class={`constraint ${constraint.standing}`}>
      <th scope="row">
        <ConstraintName {...{ session, constraint }} />
      </th>
      {view.columns.map((column, at) => {
        const standing = column.step === step ? "broken" : lane?.[at];
        return (
          <td class={classes({ marked: isMarked(view, at) })} title={standing}>
            <span class={`lane ${standing ?? "blank"}`}>
              {column.step === step && SIGNS.broken}
            </span>
          </td>
        );
      })}
      <td class="next standing">{constraint.text}</td>
    </tr>
  );
}

function Heading({ view, text }: Pick<Drawn, "view"> & { text: string }): JSX.Element {
  return (
    <tr class="group">
      <th scope="rowgroup">{text}</th>
      {view.columns.map((_, at) => (
        <td class={classes({ marked: isMarked(view, at) })} />
      ))}
    </tr>
  );
}

export function Grid(props: TraceProps & { withLanes: boolean }): JSX.Element {
  const { session, view, withLanes } = props;
  const hasInputs = view.rows.some(({ input }) => input);
  return (
    <table>
      <thead>
        <Header {...props} />
      </thead>
      <tbody>
        {view.rows.map((row, at) => (
          <>
            {hasInputs && row.input !== view.rows[at - 1]?.input && (
              <Heading view={view} text={row.input ? "inputs" : "outputs"} />
            )}
            <SignalRow {...props} row={row} line={at + 1} />
          </>
        ))}
      </tbody>
      {withLanes && (
        <tbody>
          <Heading view={view} text="constraints" />
          {view.constraints.map((constraint) => (
            <Lane {...{ session, view, constraint }} />
          ))}
        </tbody>
      )}
    </table>
  );
}

// A trace of events: one activity after another, and under them those that could come next.

import type { JSX } from "preact";

import { placeOf } from "./cursor";
import { classes, isMarked, stretchAt, type TraceProps } from "./drawing";
import { ValueEditor } from "./fields";
import type { Outlook, Row, Simulation } from "./simulation";
import { numbers, stepsNamed } from "./words";

const OTHER = "(another activity)";
const OUTLOOKS: Record<Outlook, string> = {
  must: "must come next",
  may: "may come next",
  never: "cannot come next",
  unknown: "not decided in time",
};

export function activitiesOf(view: Simulation): Row[] {
  return view.rows.filter(({ kind }) => kind === "activity");
}

function Step(props: TraceProps & { at: number }): JSX.Element {
  const { session, view, cursor, selected, at } = props;
  const stretch = stretchAt(view, at);
  const activities = activitiesOf(view);
  const present = activities.find(({ cells }) => cells[at])?.name;
  const attributes = view.rows.filter(({ cells }) => typeof cells[at] === "string");
  const isLooped = stretch.step >= (view.loopStart ?? Infinity);
  return (
    <li class={classes({ marked: isMarked(view, at), loop: isLooped, selected: at === selected })}>
      <span class="number">
        {numbers(stretch)}
        {isMarked(view, at) && " ▼"}
      </span>
      <select
        {...placeOf(cursor, 0, at)}
        aria-label={`The activity at ${stepsNamed(stretch)}`}
        value={present ?? ""}
        onChange={({ currentTarget: { value } }) => {
          session.act({
            kind: "set",
            ...stretch,
            name: value || (present ?? ""),
            value: value !== "",
          });
        }}
      >
        {activities.map(({ name }) => (
          <option value={name}>{name}</option>
        ))}
        {(view.otherActivity !== undefined || present === undefined) && (
          <option value="">{OTHER}</option>
        )}
      </select>
      {attributes.map((row) => (
        <label class="attribute">
          {row.name} = <ValueEditor {...{ session, row, stretch }} value={String(row.cells[at])} />
        </label>
      ))}
    </li>
  );
}

export function Sequence(props: TraceProps): JSX.Element {
  const { session, view, cursor } = props;
  const candidates: { name?: string; next: Outlook }[] = activitiesOf(view);
  if (view.otherActivity) candidates.push(view.otherActivity);
  return (
    <>
      <ol class="events" aria-label="The trace">
        {view.columns.map((_, at) => (
          <Step {...props} at={at} />
        ))}
      </ol>
      <h2>Next</h2>
      <div class="candidates">
        {candidates.map(({ name, next }, at) => (
          <button
            {...placeOf(cursor, 1, at)}
            class={next}
            title={OUTLOOKS[next]}
            aria-label={`${name ?? OTHER}: ${OUTLOOKS[next]}`}
            onClick={() => {
              session.act({ kind: "insert", name, value: true });
            }}
          >
            {name ?? OTHER}
          </button>
        ))}
      </div>
    </>
  );
}

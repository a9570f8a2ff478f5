// The constraints as a list, where there are no lanes for them.

import type { JSX } from "preact";

import type { Drawn } from "./drawing";
import type { Session } from "./session";
import type { Constraint, Standing } from "./simulation";
import { counted, SIGNS } from "./words";

/** With more, those that want attention come first, and the others are tucked away. */
export const MOST_IN_ORDER = 30;
const URGENT: Standing[] = ["broken", "waiting", "unknown"];

interface ConstraintProps {
  session: Session;
  constraint: Constraint;
}

export function ConstraintName({ session, constraint }: ConstraintProps): JSX.Element {
  const { kind, name, standing, meaning, range } = constraint;
  const plain = name.replace(/^"(.*)"$/, "$1").replaceAll("`", "");
  return (
    <button
      class="name"
      title={(meaning ?? plain).replaceAll("`", "")}
      onClick={() => {
        session.reveal(range);
      }}
    >
      <span class="sign" aria-hidden="true">
        {SIGNS[standing]}
      </span>
      {kind !== "constraint" && <span class="kind">{kind} </span>}
      {plain}
    </button>
  );
}

function List({ session, some }: { session: Session; some: Constraint[] }): JSX.Element {
  return (
    <ul class="constraints">
      {some.map((constraint) => (
        <li class={`constraint ${constraint.standing}`}>
          <ConstraintName {...{ session, constraint }} />
          <span class="standing">{constraint.text}</span>
        </li>
      ))}
    </ul>
  );
}

export function Constraints({ session, view: { constraints } }: Drawn): JSX.Element {
  const isLong = constraints.length > MOST_IN_ORDER;
  const urgent = URGENT.flatMap((wanted) =>
    constraints.filter(({ standing }) => standing === wanted),
  );
  const calm = constraints.filter(({ standing }) => !URGENT.includes(standing));
  return (
    <>
      <h2>Constraints</h2>
      <List session={session} some={isLong ? urgent : constraints} />
      {isLong && calm.length > 0 && (
        <details>
          <summary>No complaint from {counted(calm.length, "constraint")}</summary>
          <List session={session} some={calm} />
        </details>
      )}
    </>
  );
}

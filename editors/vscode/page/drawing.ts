// What the grid and the sequence share.

import type { Cursor } from "./cursor";
import type { Session } from "./session";
import type { Simulation, Stretch } from "./simulation";

export interface Drawn {
  session: Session;
  view: Simulation;
}

export type TraceProps = Drawn & { cursor: Cursor; selected: number };

export function classes(names: Record<string, boolean>): string {
  return Object.keys(names)
    .filter((name) => names[name])
    .join(" ");
}

export function isMarked(view: Simulation, column: number): boolean {
  const { breaks, step } = view.columns[column] ?? {};
  return breaks === true || (step !== undefined && step === view.fatalStep);
}

export function stretchAt(view: Simulation, column: number): Stretch {
  const { step = 0, count = 1 } = view.columns[column] ?? {};
  return { step, count };
}

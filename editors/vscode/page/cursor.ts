// The trace is one stop for Tab, and the arrow keys move among its cells.

import type { Session } from "./session";

export interface Cursor {
  row: number;
  column: number;
}

/** The attributes of a cell that the cursor can reach. */
export function placeOf(cursor: Cursor, row: number, column: number): Record<string, number> {
  const tabIndex = cursor.row === row && cursor.column === column ? 0 : -1;
  return { "data-row": row, "data-column": column, tabIndex };
}

export function cursorAt(target: EventTarget | null): Cursor | undefined {
  if (!(target instanceof HTMLElement) || target.dataset.row === undefined) return undefined;
  return { row: Number(target.dataset.row), column: Number(target.dataset.column) };
}

/** A row may be shorter than the others. */
export function cellAt(area: ParentNode, { row, column }: Cursor): HTMLElement | undefined {
  const cells = [...area.querySelectorAll<HTMLElement>(`[data-row="${row}"]`)];
  return cells[Math.max(0, Math.min(column, cells.length - 1))];
}

function destination(key: string, { row, column }: Cursor): Cursor | undefined {
  const moves: Record<string, Cursor> = {
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    Home: { row, column: 0 },
    End: { row, column: Infinity },
  };
  return moves[key];
}

/** A field is entered with all its text selected, and keeps the keys once that has changed. */
function movesCaret(field: HTMLInputElement, key: string): boolean {
  const { selectionStart: start, selectionEnd: end, value } = field;
  if (key === "ArrowUp" || key === "ArrowDown" || (start === 0 && end === value.length))
    return false;
  return key === "ArrowLeft" || key === "Home" ? end !== 0 : start !== value.length;
}

/** Beyond the last column, Insert adds a last step, and Delete does nothing. */
function edit(session: Session, key: string, column: number): boolean {
  if (key === "Insert" || key === "+") {
    session.actOn(({ columns }) => {
      const at = columns[column];
      return { kind: "insert", step: at && at.step + at.count };
    });
  } else if (key === "Delete" || key === "Backspace" || key === "-") {
    session.actOn(({ columns }) => columns[column] && { kind: "remove", ...columns[column] });
  } else {
    return false;
  }
  return true;
}

/** The host must not act on the key too: Insert would switch VS Code to overtyping. */
export function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

export function handleKey(event: KeyboardEvent, session: Session, isAtStep: boolean): void {
  const { key, target, currentTarget } = event;
  const cursor = cursorAt(target);
  if (!cursor || event.altKey || event.ctrlKey || event.metaKey) return;
  const field = target instanceof HTMLInputElement ? target : undefined;
  const goal = destination(key, cursor);
  if (goal && !(field && movesCaret(field, key))) {
    cellAt(currentTarget as HTMLElement, goal)?.focus();
    consume(event);
  } else if (
    (!field || key === "Insert") &&
    edit(session, key, isAtStep ? cursor.column : Infinity)
  ) {
    consume(event);
  }
}

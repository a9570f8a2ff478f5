// The simulator's page. It knows nothing of any editor: a host answers its requests, and tells it
// which document to show. Its colours are the variables at the top of simulator.css.

import { type JSX, render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { Constraints, MOST_IN_ORDER } from "./constraints";
import { cellAt, consume, type Cursor, cursorAt, handleKey } from "./cursor";
import type { Drawn } from "./drawing";
import { Grid } from "./grid";
import { activitiesOf, Sequence } from "./sequence";
import { Session } from "./session";
import type { Host, News, Simulation } from "./simulation";
import { ScenarioTools, StepTools, TraceTools } from "./tools";
import { counted, Prose, SIGNS } from "./words";

function notesOn(view: Simulation): string[] {
  const drawn = view.columns.reduce((sum, column) => sum + column.count, 0);
  return [
    view.fatalStep !== undefined && `▼ Step ${view.fatalStep + 1} leaves no way out.`,
    view.loopStart !== undefined && `The steps from ${view.loopStart + 1} on repeat for ever.`,
    drawn < view.length && `Only the first ${drawn} steps are drawn.`,
    view.hiddenRows > 0 && `Not drawn: ${counted(view.hiddenRows, "more row")}.`,
  ].filter((note) => note !== false);
}

/** Some cell must be in reach of Tab, also after steps have gone. */
function within(view: Simulation, { row, column }: Cursor): Cursor {
  const steps = view.columns.length;
  if (view.layout === "grid") {
    return { row: Math.min(row, view.rows.length), column: Math.min(column, steps) };
  }
  const candidates = activitiesOf(view).length + (view.otherActivity ? 1 : 0);
  return steps > 0 && (row === 0 || candidates === 0)
    ? { row: 0, column: Math.min(column, steps - 1) }
    : { row: 1, column: Math.min(column, candidates - 1) };
}

function Trace({ session, view }: Drawn): JSX.Element {
  const [wanted, setWanted] = useState<Cursor>({ row: 0, column: 0 });
  const [selected, setSelected] = useState(0);
  const area = useRef<HTMLDivElement>(null);
  const cursor = within(view, wanted);
  const isGrid = view.layout === "grid";
  const column = Math.min(selected, view.columns.length - 1);
  const stretch = view.columns[column];
  const withLanes = isGrid && view.constraints.length <= MOST_IN_ORDER;
  // A cell that has the focus moves when steps come or go before it.
  useLayoutEffect(() => {
    setWanted((before) => cursorAt(document.activeElement) ?? before);
  }, [view]);
  // When the page has the focus but nothing in it does, as on entering it or after a step has gone.
  useLayoutEffect(() => {
    const catchFocus = (): void => {
      const isLost = document.hasFocus() && document.activeElement === document.body;
      if (isLost && area.current) cellAt(area.current, cursor)?.focus({ preventScroll: true });
    };
    catchFocus();
    window.addEventListener("focus", catchFocus);
    return () => {
      window.removeEventListener("focus", catchFocus);
    };
  });
  const follow = ({ target }: Event): void => {
    const at = cursorAt(target);
    if (at) setWanted(at);
    if (at) setSelected(isGrid || at.row === 0 ? at.column : Infinity);
  };
  return (
    <>
      {stretch && <StepTools {...{ session, view, stretch }} />}
      <div
        ref={area}
        class={view.layout}
        onFocusIn={follow}
        onKeyDown={(event) => {
          handleKey(event, session, isGrid || cursorAt(event.target)?.row === 0);
        }}
      >
        {isGrid ? (
          <Grid {...{ session, view, cursor, withLanes }} selected={column} />
        ) : (
          <Sequence {...{ session, view, cursor }} selected={column} />
        )}
      </div>
      {notesOn(view).map((note) => (
        <p class="note">{note}</p>
      ))}
      {!withLanes && <Constraints {...{ session, view }} />}
    </>
  );
}

function Message({ session: { message, isStale, view } }: { session: Session }): JSX.Element {
  const unread = isStale
    ? "The file has a syntax error, so this is for its last version without one."
    : "Statements with syntax errors are left out.";
  return (
    <p class={message?.isError ? "message error" : "message"} role="alert">
      <Prose text={message?.text ?? (isStale || view?.syntaxErrors ? unread : "")} />
    </p>
  );
}

function Page({ session }: { session: Session }): JSX.Element {
  const { view } = session;
  const undoOnKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, shiftKey, target } = event;
    const isUndo = key.toLowerCase() === "z" && (ctrlKey || metaKey) && !shiftKey;
    if (!isUndo || target instanceof HTMLInputElement) return;
    session.undo();
    consume(event);
  };
  return (
    <main aria-busy={session.isBusy} onKeyDown={undoOnKey}>
      <h1>
        <Prose text={session.draft.title || "Looking for an example…"} />
      </h1>
      <p class="note">
        {session.name}
        {view && ` · ${counted(view.length, "step")}`}
      </p>
      {view && <TraceTools {...{ session, view }} />}
      {view?.canSave && <ScenarioTools {...{ session, view }} />}
      {view && <Trace {...{ session, view }} />}
      <footer>
        <Message session={session} />
        {view && (
          <p class={`verdict ${view.verdict.standing}`} role="status">
            <span class="sign" aria-hidden="true">
              {SIGNS[view.verdict.standing]}
            </span>
            <Prose text={view.verdict.text} />
          </p>
        )}
      </footer>
    </main>
  );
}

/** Draws the simulator in `root`, and returns the function by which the host tells it the news. */
export function mountSimulator(root: HTMLElement, host: Host): (news: News) => void {
  const sessions = new Map<string, Session>();
  let shown = "";
  const redraw = (): void => {
    const session = sessions.get(shown);
    const idle = <p class="note">Open a specification to try it out.</p>;
    render(session ? <Page key={shown} session={session} /> : idle, root);
  };
  redraw();
  return (news) => {
    if (news.kind === "show") {
      const session = sessions.get(news.uri) ?? new Session(host, news.uri, news.name, redraw);
      sessions.set((shown = news.uri), session);
      if (news.anew) session.act({ kind: "start" });
      else session.refresh();
    } else if (news.kind === "closed") {
      sessions.delete(news.uri);
    } else if (news.uri === shown) {
      sessions.get(shown)?.refresh();
    }
    redraw();
  };
}

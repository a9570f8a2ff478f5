// The buttons above the trace.

import type { JSX } from "preact";

import type { Drawn } from "./drawing";
import { Field } from "./fields";
import type { Action, Stretch } from "./simulation";
import { stepsNamed } from "./words";

interface ToolProps {
  label: string;
  title?: string;
  isOff?: boolean;
  run: () => void;
}

/** It stays in reach of the keyboard when it is off, so that the focus is not lost by using it. */
function Tool({ label, title, isOff = false, run }: ToolProps): JSX.Element {
  return (
    <button class="tool" title={title} aria-disabled={isOff} onClick={isOff ? undefined : run}>
      {label}
    </button>
  );
}

function doing({ session }: Drawn, action: Action): () => void {
  return () => {
    session.act(action);
  };
}

export function TraceTools(props: Drawn): JSX.Element {
  const { session, view } = props;
  const isFolded = view.columns.some(({ count }) => count > 1);
  return (
    <div class="tools" role="group" aria-label="The trace">
      <Tool
        label="Complete"
        title="Add steps, and choose open values, so that every constraint holds"
        isOff={view.verdict.standing === "broken"}
        run={doing(props, { kind: "complete" })}
      />
      <Tool label="Another example" run={session.another.bind(session)} />
      <Tool
        label="Clear"
        isOff={view.length === 0}
        run={doing(props, { kind: "remove", step: 0, count: view.length })}
      />
      <Tool label="Undo" isOff={!session.canUndo} run={session.undo.bind(session)} />
      {(isFolded || !session.fold) && (
        <Tool label={session.fold ? "Unfold" : "Fold"} run={session.toggleFolding.bind(session)} />
      )}
      {view.parts.length > 1 && (
        <select
          aria-label="Component"
          value={view.part}
          onChange={({ currentTarget }) => {
            session.choosePart(Number(currentTarget.value));
          }}
        >
          {view.parts.map((name, at) => (
            <option value={at}>{name}</option>
          ))}
        </select>
      )}
    </div>
  );
}

export function StepTools(props: Drawn & { stretch: Stretch }): JSX.Element {
  const { step, count } = props.stretch;
  const repeat = (text: string): void => {
    if (/^[1-9]\d*$/.test(text))
      props.session.act({ kind: "repeat", step, count, times: Number(text) });
  };
  return (
    <div class="tools" role="group" aria-label="The selected step">
      <span class="caption">{stepsNamed(props.stretch)}</span>
      <Tool label="Insert before" run={doing(props, { kind: "insert", step })} />
      <Tool
        label="Insert after"
        title="Insert or +"
        run={doing(props, { kind: "insert", step: step + count })}
      />
      <Tool
        label="Remove"
        title="Delete or -"
        run={doing(props, { kind: "remove", step, count })}
      />
      <label>
        repeat <Field value={String(count)} commit={repeat} aria-label="repeat" /> times
      </label>
    </div>
  );
}

export function ScenarioTools({ session, view }: Drawn): JSX.Element {
  const saving = (accepts: boolean): JSX.Element => (
    <Tool
      label={accepts ? "Save as accept" : "Save as reject"}
      title={`Write it into the file as a trace that must be ${accepts ? "accepted" : "rejected"}`}
      isOff={view.length === 0}
      run={session.save.bind(session, accepts)}
    />
  );
  return (
    <div class="tools" role="group" aria-label="Scenarios">
      <input
        class="scenario"
        aria-label="The scenario's name"
        placeholder="scenario name"
        value={session.scenarioName}
        onInput={({ currentTarget }) => (session.scenarioName = currentTarget.value)}
      />
      {saving(true)}
      {saving(false)}
      {view.scenarios.length > 0 && (
        <select
          aria-label="Load a scenario"
          value=""
          onChange={({ currentTarget }) => {
            session.act({ kind: "scenario", index: Number(currentTarget.value) });
          }}
        >
          <option value="" hidden>
            Load…
          </option>
          {view.scenarios.map((label, at) => (
            <option value={at}>{label}</option>
          ))}
        </select>
      )}
    </div>
  );
}

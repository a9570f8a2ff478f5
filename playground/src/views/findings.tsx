// The verdict, and a card for each finding.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Range } from "vscode-languageserver-protocol";

import { counted, Prose } from "../../../editors/vscode/page/words";
import type { Check } from "../check";
import type { Excerpt } from "../editor/places";
import { type Finding, partsOf, severityOf } from "../findings";
import type { Props } from "./toolbar";

const CARDS_AT_A_TIME = 50;
const CARDS_OPEN = 4;
const MOST_PLACES = 12;
const MOST_FIXES = 3;

const SIGNS = { good: "✓", error: "✗", warning: "!", hint: "…" };

function toneOf({ status, failure }: Check): keyof typeof SIGNS {
  if (failure !== undefined || status?.refusal !== undefined) return "warning";
  if (!status || status.verdict === "checking") return "hint";
  if (status.verdict === "unknown") return "warning";
  if (status.verdict !== "sat" || status.forcedConflicts || status.failedTests) return "error";
  return status.complete && status.summary === "Satisfiable" ? "good" : "warning";
}

export function Verdict({ check }: { check: Check }): JSX.Element {
  const tone = toneOf(check);
  return (
    <p class={`outcome is-${tone}`} role="status" aria-busy={!check.hasEnded}>
      <span class="mark" aria-hidden="true">
        {SIGNS[tone]}
      </span>
      <span>{check.failure ? "Not checked" : (check.status?.summary ?? "Checking…")}</span>
    </p>
  );
}

function Places({ check, places }: { check: Check; places: Range[] }): JSX.Element {
  const { editor } = check;
  // The ranges of a stale finding no longer fit the text.
  const excerpts = useRef<Excerpt[]>([]);
  if (!check.isStale) {
    excerpts.current = places.slice(0, MOST_PLACES).map((range) => editor.excerpt(range));
  }
  return (
    <ul class="places">
      {excerpts.current.map(({ range, before, marked, after }) => (
        <li>
          <button onClick={editor.select.bind(editor, range)}>
            <span class="line">Line {range.start.line + 1}</span>
            <code>
              {before}
              <mark>{marked}</mark>
              {after}
            </code>
          </button>
        </li>
      ))}
      {places.length > MOST_PLACES && <li class="line">and {places.length - MOST_PLACES} more</li>}
    </ul>
  );
}

interface CardProps extends Props {
  finding: Finding;
}

/** A card keeps its shape from one key to the next, until its reasoning and fixes are back. */
function useLatest<Value>(value: Value | undefined, isAwaited: boolean): Value | undefined {
  const latest = useRef(value);
  if (value !== undefined || !isAwaited) latest.current = value;
  return latest.current;
}

function Actions(props: CardProps & { hasTrace: boolean }): JSX.Element {
  const { playground, finding, hasTrace } = props;
  const { check } = playground;
  const { start } = finding.diagnostic.range;
  const fixes = useLatest(finding.fixes, true) ?? [];
  const [wantsAll, setWantsAll] = useState(false);
  const toggle = setWantsAll.bind(null, !wantsAll);
  useEffect(() => {
    void check.findFixes(finding);
  });
  return (
    <div class="actions">
      {hasTrace && (
        <button class="control" onClick={playground.turnTo.bind(playground, "Simulator", start)}>
          Show it in the simulator
        </button>
      )}
      {fixes.length > MOST_FIXES && (
        <button class="control" aria-expanded={wantsAll} onClick={toggle}>
          {fixes.length} quick fixes
        </button>
      )}
      {(wantsAll || fixes.length <= MOST_FIXES) &&
        fixes.map((fix) => (
          <button class="control" onClick={check.applyFix.bind(check, finding, fix)}>
            <Prose text={fix.title} />
          </button>
        ))}
    </div>
  );
}

function Details({ playground, finding }: CardProps): JSX.Element {
  const explanation = useLatest(finding.explanation, playground.check.isExplaining);
  const { heading, reasoning = [], hasTrace = false } = explanation ?? {};
  return (
    <div class="details">
      <Places check={playground.check} places={finding.places} />
      {reasoning.length > 0 && (
        <>
          <h2>{heading}</h2>
          <ol class="reasoning">
            {reasoning.map((step) => (
              <li>
                <Prose text={step} />
              </li>
            ))}
          </ol>
        </>
      )}
      {partsOf(finding.diagnostic).remarks.map((remark) => (
        <p class="remark">
          <Prose text={remark} />
        </p>
      ))}
      <Actions {...{ playground, finding, hasTrace }} />
    </div>
  );
}

function Card({ isFirst, ...props }: CardProps & { isFirst: boolean }): JSX.Element {
  const { diagnostic } = props.finding;
  const [isOpen, setOpen] = useState(isFirst);
  const severity = severityOf(diagnostic);
  return (
    <details
      class={`finding is-${severity}`}
      open={isOpen}
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>
        <span class="severity">{severity}</span> <span class="rule">{diagnostic.code}</span>
        <span class="statement">
          <Prose text={partsOf(diagnostic).message} />
        </span>
      </summary>
      {isOpen && <Details {...props} />}
    </details>
  );
}

function NothingFound({ playground }: Props): JSX.Element | null {
  const { failure, status } = playground.check;
  const trouble = failure ?? status?.refusal;
  if (trouble === undefined && status?.verdict !== "sat") return null;
  const text = playground.file.text.trim()
    ? "Nothing to report. The simulator shows what these requirements allow."
    : "Findings appear here as you type.";
  return (
    <p class="aside">
      <Prose text={trouble ?? text} />
    </p>
  );
}

export function Findings({ playground }: Props): JSX.Element {
  const { findings, repair } = playground.check;
  const [limit, setLimit] = useState(CARDS_AT_A_TIME);
  const rank = ({ diagnostic: { code, severity = 1 } }: Finding): number =>
    code === "syntax" ? 0 : severity;
  const ordered = [...findings].sort((left, right) => rank(left) - rank(right));
  if (findings.length === 0) return <NothingFound playground={playground} />;
  return (
    <>
      {ordered.slice(0, limit).map((finding, index) => (
        <Card key={finding.key} {...{ playground, finding }} isFirst={index < CARDS_OPEN} />
      ))}
      {findings.length > limit && (
        <button class="control" onClick={setLimit.bind(null, limit + CARDS_AT_A_TIME)}>
          Show more of {counted(findings.length, "finding")}
        </button>
      )}
      {repair && (
        <p class="aside repair">
          <strong>Repair:</strong> <Prose text={`${repair}.`} />
        </p>
      )}
    </>
  );
}

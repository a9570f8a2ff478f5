// The text on one side, and what is known of it on the other.

import type { HTMLAttributes, JSX } from "preact";

import type { Tab } from "../playground";
import { Findings, Verdict } from "./findings";
import { Notices, type Props, Toolbar } from "./toolbar";

const TABS: Tab[] = ["Findings", "Simulator"];

/** For an element that something else draws in. */
function holding(child: HTMLElement): (parent: HTMLElement | null) => void {
  return (parent) => {
    if (parent && child.parentNode !== parent) parent.append(child);
  };
}

function Tabs({ playground }: Props): JSX.Element {
  const { length } = playground.check.findings;
  return (
    <div role="tablist">
      {TABS.map((tab) => (
        <button
          role="tab"
          aria-selected={tab === playground.tab}
          aria-controls={tab}
          onClick={playground.turnTo.bind(playground, tab, undefined)}
        >
          {tab}
          {tab === "Findings" && length > 0 && <span class="tally">{length}</span>}
        </button>
      ))}
    </div>
  );
}

export function Page({ playground }: Props): JSX.Element {
  const { check, simulator } = playground;
  const panel = (tab: Tab): HTMLAttributes<HTMLDivElement> => ({
    id: tab,
    role: "tabpanel",
    "aria-label": tab,
    hidden: tab !== playground.tab,
  });
  return (
    <>
      <header class="masthead">
        <h1>
          ltlf-lint <span>playground</span>
        </h1>
        <p>Finds requirements that clash or say nothing. Your text stays in this browser.</p>
        <a href="licences.txt" target="_blank">
          Licences
        </a>
      </header>
      <section class="writing" aria-label="Text">
        <Toolbar playground={playground} />
        <Notices playground={playground} />
        <div class="editor" ref={holding(check.editor.view.dom)} />
        <p class="hints">
          Point at a formula to read it in English. Ctrl+Space completes, and F2 renames.
        </p>
      </section>
      <section class="results" aria-label="Results">
        <Verdict check={check} />
        <Tabs playground={playground} />
        <div {...panel("Findings")} aria-busy={!check.hasEnded || check.isExplaining}>
          <Findings key={check.editor.uri} playground={playground} />
        </div>
        <div {...panel("Simulator")} ref={holding(simulator.element)} />
      </section>
    </>
  );
}

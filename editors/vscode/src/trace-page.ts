// The HTML of the trace panel. It has no scripts, and every name and title goes through `escape`.

import type { Trace } from "./protocol";

// A browser takes seconds to lay out a larger table.
const MAX_STEPS = 250;
const MAX_ATOMS = 200;

export interface Style {
  uri: string;
  /** The one origin that the page may load from. */
  source: string;
}

export function tracePage(style: Style, fileName: string, trace: Trace): string {
  const steps = trace.steps.slice(0, MAX_STEPS).map((step) => new Set(step));
  const atoms = visibleAtoms(trace.atoms, steps);
  const loopStart = trace.loopStart ?? Infinity;
  const notes = notesOn(trace, atoms.length).map((note) => `<p class="note">${note}</p>`);
  return page(
    style,
    `<h1>${escape(trace.title).replace(/`([^`]+)`/g, "<code>$1</code>")}</h1>
    <p class="note">${escape(fileName)} · ${count(trace.steps.length, "step")}</p>
    <div class="timeline" tabindex="0"><table>
      <thead>${headerRow(steps.length, loopStart)}</thead>
      <tbody>${atoms.map((atom) => atomRow(atom, steps)).join("\n")}</tbody>
    </table></div>
    ${notes.join("\n")}`,
  );
}

export function messagePage(style: Style, fileName: string, message: string): string {
  return page(style, `<h1>${escape(message)}</h1><p class="note">${escape(fileName)}</p>`);
}

function page(style: Style, body: string): string {
  const policy = `default-src 'none'; style-src ${style.source}`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${escape(policy)}">
    <title>Trace</title>
    <link rel="stylesheet" href="${escape(style.uri)}">
  </head>
  <body>${body}</body>
</html>`;
}

/** Where there are too many, those that never hold are left out first. */
function visibleAtoms(atoms: string[], steps: Set<string>[]): string[] {
  if (atoms.length <= MAX_ATOMS) return atoms;
  const held = new Set(steps.flatMap((step) => [...step]));
  return atoms.filter((atom) => held.has(atom)).slice(0, MAX_ATOMS);
}

function headerRow(length: number, loopStart: number): string {
  const cells = Array.from(
    { length },
    (_, index) => `<th scope="col"${index >= loopStart ? ' class="loop"' : ""}>${index + 1}</th>`,
  );
  return `<tr><th scope="row">step</th>${cells.join("")}</tr>`;
}

function atomRow(atom: string, steps: Set<string>[]): string {
  const cells = steps.map((step) =>
    step.has(atom) ? '<td class="holds" aria-label="true"></td>' : '<td aria-label="false"></td>',
  );
  return `<tr><th scope="row">${escape(atom)}</th>${cells.join("")}</tr>`;
}

function notesOn(trace: Trace, atomsShown: number): string[] {
  const notes = [];
  if (trace.loopStart !== null) {
    notes.push(`The steps from ${trace.loopStart + 1} on repeat for ever.`);
  }
  if (trace.steps.length > MAX_STEPS) notes.push(`Only the first ${MAX_STEPS} steps are drawn.`);
  if (trace.atoms.length > atomsShown) {
    const hidden = count(trace.atoms.length - atomsShown, "more atom");
    notes.push(`Not drawn: ${hidden}${atomsShown < MAX_ATOMS ? ", false at these steps" : ""}.`);
  }
  return notes;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// The HTML of the trace panel. It has no scripts, and every name and title goes through `escape`.

import type { Trace } from "./protocol";

// A browser takes seconds to lay out a larger table.
const MAX_STEPS = 250;
const MAX_ROWS = 200;

export interface Style {
  uri: string;
  /** The one origin that the page may load from. */
  source: string;
}

interface Row {
  name: string;
  isInput: boolean;
  /** Whether an atom holds at each step, or a variable's value there. */
  cells: (boolean | string | undefined)[];
}

export function tracePage(style: Style, fileName: string, trace: Trace): string {
  const length = Math.min(trace.steps.length, MAX_STEPS);
  const rows = rowsOf(trace, length);
  const notes = notesOn(trace, rows).map((note) => `<p class="note">${note}</p>`);
  return page(
    style,
    `<h1>${escape(trace.title).replace(/`([^`]+)`/g, "<code>$1</code>")}</h1>
    <p class="note">${escape(fileName)} · ${count(trace.steps.length, "step")}</p>
    <div class="timeline" tabindex="0"><table>
      <thead>${headerRow(trace, length)}</thead>
      ${bodies(trace, rows, length)}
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

/** Where there are too many, the atoms that never hold are left out first. */
function rowsOf(trace: Trace, length: number): Row[] {
  const inputs = new Set(trace.inputs);
  const variables = trace.variables ?? [];
  const steps = trace.steps.slice(0, length).map((step) => new Set(step));
  const values = (trace.values ?? []).slice(0, length).map((step) => new Map(Object.entries(step)));
  const held = new Set(steps.flatMap((step) => [...step]));
  const fits = trace.atoms.length + variables.length <= MAX_ROWS;
  const atoms = trace.atoms.filter((atom) => fits || held.has(atom)).slice(0, MAX_ROWS);
  const row = (name: string, cells: Row["cells"]): Row => ({
    name,
    isInput: inputs.has(name),
    cells,
  });
  return [
    ...atoms.map((name) => row(name, steps.map((step) => step.has(name)))),
    ...variables
      .slice(0, MAX_ROWS - atoms.length)
      .map((name) => row(name, values.map((step) => step.get(name)))),
  ];
}

function headerRow(trace: Trace, length: number): string {
  const cells = Array.from({ length }, (_, index) => {
    if (index === trace.fatalStep) return `<th scope="col" class="fatal">${index + 1} ▼</th>`;
    const repeats = index >= (trace.loopStart ?? Infinity);
    return `<th scope="col"${repeats ? ' class="loop"' : ""}>${index + 1}</th>`;
  });
  return `<tr><th scope="row">step</th>${cells.join("")}</tr>`;
}

function bodies(trace: Trace, rows: Row[], length: number): string {
  const drawn = (some: Row[]): string => some.map((row) => bodyRow(trace, row)).join("\n");
  if (!trace.inputs?.length) return `<tbody>${drawn(rows)}</tbody>`;
  return ["inputs", "outputs"]
    .map((group) => {
      const members = rows.filter(({ isInput }) => isInput === (group === "inputs"));
      const heading = `<th scope="rowgroup" colspan="${length + 1}">${group}</th>`;
      const body = `<tbody class="${group}"><tr class="group">${heading}</tr>${drawn(members)}</tbody>`;
      return members.length ? body : "";
    })
    .join("\n");
}

function bodyRow(trace: Trace, { name, cells }: Row): string {
  const drawn = cells.map((cell, index) => {
    const fatal = index === trace.fatalStep ? " fatal" : "";
    if (typeof cell === "boolean") {
      return `<td class="${cell ? "holds" : "fails"}${fatal}" aria-label="${String(cell)}"></td>`;
    }
    const steady = index > 0 && cell === cells[index - 1] ? " steady" : "";
    return `<td class="value${steady}${fatal}">${escape(cell ?? "")}</td>`;
  });
  return `<tr><th scope="row">${escape(name)}</th>${drawn.join("")}</tr>`;
}

function notesOn(trace: Trace, rows: Row[]): string[] {
  const notes = [];
  if (typeof trace.fatalStep === "number") {
    notes.push(`▼ Step ${trace.fatalStep + 1} leaves no way out.`);
  }
  if (trace.loopStart !== null) {
    notes.push(`The steps from ${trace.loopStart + 1} on repeat for ever.`);
  }
  if (trace.steps.length > MAX_STEPS) notes.push(`Only the first ${MAX_STEPS} steps are drawn.`);
  const hidden = trace.atoms.length + (trace.variables?.length ?? 0) - rows.length;
  if (hidden > 0 && rows.length < MAX_ROWS) {
    notes.push(`Not drawn: ${count(hidden, "more atom")}, false at these steps.`);
  } else if (hidden > 0) {
    notes.push(`Not drawn: ${count(hidden, "more row")}.`);
  }
  return notes;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

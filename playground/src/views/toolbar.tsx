// Choosing, opening, saving and sharing a file, and what came of it.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";

import { Prose } from "../../../editors/vscode/page/words";
import { type Entry, EXAMPLES } from "../files/shelf";
import type { Playground } from "../playground";

export interface Props {
  playground: Playground;
}

const EMPTY_FILES = {
  ltlf: "LTLf requirements (.ltlf)",
  decl: "Declare model (.decl)",
  json: "FRET or MINERful (.json)",
  xml: "Declare XML (.xml)",
};
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "medium" });

function Chooser({ playground }: Props): JSX.Element {
  const { shelf, file } = playground;
  // Another tab may have removed it.
  const own = shelf.find(file.key) ? shelf.own : [file, ...shelf.own];
  const labelOf = ({ key, name, changedAt }: Entry): string => {
    if (changedAt === undefined) return `${name} (example)`;
    const hasTwin = own.some((other) => other.name === name && other.key !== key);
    return hasTwin ? `${name} (${WHEN.format(changedAt)})` : name;
  };
  const options = (entries: Entry[]): JSX.Element[] =>
    entries.map((entry) => (
      <option key={entry.key} value={entry.key}>
        {labelOf(entry)}
      </option>
    ));
  return (
    <select
      class="control"
      aria-label="File"
      value={file.key}
      onChange={({ currentTarget: { value } }) => {
        const entry = shelf.find(value);
        if (entry) playground.choose(entry);
        else if (value in EMPTY_FILES) playground.create(value);
      }}
    >
      {own.length > 0 && <optgroup label="Yours, kept in this browser">{options(own)}</optgroup>}
      <optgroup label="Examples">{options(EXAMPLES)}</optgroup>
      <optgroup label="New">
        {Object.entries(EMPTY_FILES).map(([extension, label]) => (
          <option value={extension}>{label}</option>
        ))}
      </optgroup>
    </select>
  );
}

export function Toolbar({ playground }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const button = (label: string, title: string, onClick: () => void): JSX.Element => (
    <button class="control" {...{ title, onClick }}>
      {label}
    </button>
  );
  return (
    <div class="toolbar">
      <Chooser playground={playground} />
      {playground.file.changedAt !== undefined &&
        button("Remove", "Remove this file from the browser", playground.remove.bind(playground))}
      <div class="buttons">
        {button("New", "Start an empty file", playground.create.bind(playground, "ltlf"))}
        {button("Open", "Open a file of yours; it is not uploaded", () => picker.current?.click())}
        {button("Save", "Download this file", playground.save.bind(playground))}
        {button("Format", "Lay the text out", playground.format.bind(playground))}
        {button("Share", "Copy a link that holds the text", playground.share.bind(playground))}
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) playground.open(file);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}

export function Notices({ playground }: Props): JSX.Element {
  const { notice, shelf } = playground;
  return (
    <div class="notices" role="alert">
      {shelf.isAtRisk && (
        <p class="notice is-warning">
          This browser will not keep your text: its storage is full or switched off. Save the file
          before you leave.
        </p>
      )}
      {notice && (
        <p class={notice.isError ? "notice is-error" : "notice is-info"}>
          <span>
            <Prose text={notice.text} />
          </span>
          {notice.link && (
            <input
              class="control"
              aria-label="Link"
              readOnly
              value={notice.link}
              onFocus={({ currentTarget }) => {
                currentTarget.select();
              }}
            />
          )}
          {notice.undo && (
            <button class="control" onClick={notice.undo}>
              Undo
            </button>
          )}
          <button class="control" onClick={playground.announce.bind(playground, undefined)}>
            Close
          </button>
        </p>
      )}
    </div>
  );
}

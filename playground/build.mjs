// build.mjs OUTPUT ENGINE.wasm ENGINE-NOTICES: writes the page into the folder OUTPUT.
// The engine and the examples are inside its script, so it needs no right to fetch anything.

import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

import { npmNotices } from "../editors/vscode/scripts/notices.mjs";

const SOURCE = fileURLToPath(new URL(".", import.meta.url));
const EXAMPLES = path.join(SOURCE, "../examples");

/** @satisfies {import("esbuild").BuildOptions} */
const SHARED = {
  absWorkingDir: SOURCE,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  // The simulator would otherwise bring the extension's copy.
  alias: { preact: "preact" },
};

/**
 * The modules of src/bundled.d.ts.
 * @param {Record<string, import("esbuild").OnLoadResult>} modules
 * @returns {import("esbuild").Plugin}
 */
function providing(modules) {
  const namespace = "playground";
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter: /^playground:/ }, ({ path }) => ({ path, namespace }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => modules[path]);
    },
  };
}

/** @returns {Record<string, string>} */
function readExamples() {
  const names = fs.readdirSync(EXAMPLES).filter((name) => /^[^.]+\./.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name, fs.readFileSync(path.join(EXAMPLES, name), "utf8")]),
  );
}

const [output, engine, engineNotices] = process.argv.slice(2);
if (output === undefined || engine === undefined || engineNotices === undefined) {
  throw new Error("usage: build.mjs OUTPUT ENGINE.wasm ENGINE-NOTICES");
}

const worker = await build({ ...SHARED, entryPoints: ["src/engine/worker.ts"], write: false });
const bundled = providing({
  "playground:worker": { loader: "text", contents: worker.outputFiles[0]?.text },
  "playground:engine": { loader: "binary", contents: gzipSync(fs.readFileSync(engine)) },
  "playground:examples": { loader: "json", contents: JSON.stringify(readExamples()) },
});
fs.rmSync(output, { recursive: true, force: true });
const page = await build({
  ...SHARED,
  entryPoints: { playground: "src/main.tsx" },
  outdir: output,
  plugins: [bundled],
});

const inputs = [worker, page].flatMap(({ metafile }) => Object.keys(metafile.inputs));
const licences = [
  `ltlf-lint\n=========\n\n${fs.readFileSync(path.join(SOURCE, "../LICENSE"), "utf8")}`,
  fs.readFileSync(engineNotices, "utf8"),
  ...npmNotices(SOURCE, inputs),
];
// The mark tells the browser the encoding, which a static host may not.
fs.writeFileSync(path.join(output, "licences.txt"), `\uFEFF${licences.join("\n")}`);
fs.copyFileSync(path.join(SOURCE, "index.html"), path.join(output, "index.html"));

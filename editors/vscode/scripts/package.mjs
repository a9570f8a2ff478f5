// package.mjs OUTPUT.vsix [SERVER_FOLDER [TARGET]]: builds the package. The folder holds the server,
// its libraries and their THIRD-PARTY-NOTICES. TARGET is VS Code's name for the server's platform,
// if that is not this one.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

import { npmNotices } from "./notices.mjs";

const SOURCE = fileURLToPath(new URL("..", import.meta.url));
const NOTICES = "THIRD-PARTY-NOTICES";
const THIS_PLATFORM = `${process.platform}-${process.arch === "arm" ? "armhf" : process.arch}`;

/** By their names in the package. */
const COPIED = {
  "package.json": "package.json",
  "README.md": "README.md",
  languages: "languages",
  snippets: "snippets",
  syntaxes: "syntaxes",
  LICENSE: "../../LICENSE",
  "schema.json": "../../packaging/ltlf-lint.schema.json",
};

/** @type {import("esbuild").BuildOptions[]} */
const BUNDLES = [
  { entryPoints: { extension: "src/extension.ts" }, platform: "node", target: "node18" },
  { entryPoints: { "media/simulator": "page/webview.ts" }, target: "chrome114" },
];

/**
 * Bundles the extension and its page, and returns the licences of the npm packages in them.
 * @param {string} stage
 * @returns {Promise<string[]>}
 */
async function bundleExtension(stage) {
  const shared = { absWorkingDir: SOURCE, outdir: stage, bundle: true, minify: true };
  const results = await Promise.all(
    BUNDLES.map((bundle) => build({ ...shared, ...bundle, metafile: true, external: ["vscode"] })),
  );
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return npmNotices(SOURCE, inputs);
}

/**
 * @param {string} stage
 * @param {string | undefined} server
 */
async function fill(stage, server) {
  for (const [name, source] of Object.entries(COPIED)) {
    fs.cpSync(path.join(SOURCE, source), path.join(stage, name), { recursive: true });
  }
  const notices = await bundleExtension(stage);
  if (server) {
    fs.cpSync(server, path.join(stage, "server"), { recursive: true });
    notices.unshift(fs.readFileSync(path.join(server, NOTICES), "utf8"));
  }
  fs.writeFileSync(path.join(stage, NOTICES), notices.join("\n"));
  const ignored = [".vscodeignore", `server/{${NOTICES},LICENSE,README.txt}`];
  fs.writeFileSync(path.join(stage, ".vscodeignore"), ignored.join("\n"));
}

const [output, server, target = server && THIS_PLATFORM] = process.argv.slice(2);
if (output === undefined) {
  throw new Error("usage: package.mjs OUTPUT.vsix [SERVER_FOLDER [TARGET]]");
}

const stage = fs.mkdtempSync(path.join(tmpdir(), "ltlf-lint-vsix-"));
try {
  await fill(stage, server);
  fs.mkdirSync(path.dirname(output), { recursive: true });
  await createVSIX({
    cwd: stage,
    packagePath: output,
    target,
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  fs.rmSync(stage, { recursive: true });
}

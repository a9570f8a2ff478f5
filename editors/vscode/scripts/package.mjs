// package.mjs OUTPUT.vsix SCHEMA [SERVER NOTICES]: builds the package in a folder beside OUTPUT.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const SOURCE = fileURLToPath(new URL("..", import.meta.url));
const COPIED = ["package.json", "README.md", "languages", "snippets", "syntaxes"];
// The parts of the C library, which every Linux has and which must match its kernel and loader.
const SYSTEM_LIBRARY = /^(libc|libm|libpthread|libdl|librt|ld-linux.*|ld-musl.*)\.so/;

/** @type {import("esbuild").BuildOptions[]} */
const BUNDLES = [
  { entryPoints: { extension: "src/extension.ts" }, platform: "node", target: "node18" },
  { entryPoints: { "media/simulator": "page/webview.ts" }, target: "chrome114" },
];

/**
 * Bundles the extension and its page, and returns the folders of the npm packages in them.
 * @param {string} stage
 * @returns {Promise<string[]>}
 */
async function bundleExtension(stage) {
  const shared = { absWorkingDir: SOURCE, outdir: stage, bundle: true, minify: true };
  const results = await Promise.all(
    BUNDLES.map((bundle) => build({ ...shared, ...bundle, metafile: true, external: ["vscode"] })),
  );
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return [...new Set(folders)].sort();
}

/**
 * @param {string} folder Of an npm package.
 * @returns {string}
 */
function noticeOf(folder) {
  const file = fs.readdirSync(path.join(SOURCE, folder)).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
  const licence = fs.readFileSync(path.join(SOURCE, folder, file), "utf8").trim();
  const title = `${folder.replace(/^.*node_modules\//, "")} (npm)`;
  return `${title}\n${"=".repeat(title.length)}\n\n${licence}\n`;
}

/**
 * Copies the server, and beside it each shared library that another machine may lack.
 * @param {string} server
 * @param {string} folder
 */
function copyServer(server, folder) {
  fs.mkdirSync(folder);
  fs.copyFileSync(server, path.join(folder, "ltlf-lint"));
  const libraries = execFileSync("ldd", [server], { encoding: "utf8" });
  for (const [, name, file] of libraries.matchAll(/^\s*(\S+) => (\/.*) \(/gm)) {
    if (name && file && !SYSTEM_LIBRARY.test(name)) fs.copyFileSync(file, path.join(folder, name));
  }
}

const [output, schema, server, serverNotices] = process.argv.slice(2);
if (output === undefined || schema === undefined) {
  throw new Error("usage: package.mjs OUTPUT.vsix SCHEMA [SERVER NOTICES]");
}

const stage = path.join(path.dirname(output), "vscode");
fs.rmSync(stage, { recursive: true, force: true });
for (const name of COPIED) {
  fs.cpSync(path.join(SOURCE, name), path.join(stage, name), { recursive: true });
}
fs.copyFileSync(path.join(SOURCE, "../../LICENSE"), path.join(stage, "LICENSE"));
fs.copyFileSync(schema, path.join(stage, "schema.json"));
fs.writeFileSync(path.join(stage, ".vscodeignore"), ".vscodeignore\n");

const notices = (await bundleExtension(stage)).map(noticeOf);
if (server && serverNotices) {
  copyServer(server, path.join(stage, "server"));
  notices.unshift(fs.readFileSync(serverNotices, "utf8"));
}
fs.writeFileSync(path.join(stage, "THIRD-PARTY-NOTICES"), notices.join("\n"));

await createVSIX({
  cwd: stage,
  packagePath: output,
  target: server ? `linux-${process.arch === "arm" ? "armhf" : process.arch}` : undefined,
  dependencies: false,
  allowMissingRepository: true,
});

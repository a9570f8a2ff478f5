// The licences of the npm packages in a bundle.

import * as fs from "node:fs";
import * as path from "node:path";

/**
 * @param {string} folder Of an npm package.
 * @returns {string}
 */
function noticeOf(folder) {
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
  const licence = fs.readFileSync(path.join(folder, file), "utf8").trim();
  return `======== ${folder.replace(/^.*node_modules\//, "")} (npm) ========\n\n${licence}\n`;
}

/**
 * @param {string} root The folder that esbuild worked in.
 * @param {string[]} inputs The files that it read.
 * @returns {string[]}
 */
export function npmNotices(root, inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => noticeOf(path.join(root, folder)));
}

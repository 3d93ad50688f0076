/** Typesets a list of formulas, each given as its TeX and whether it stands on its own line. */

import { readFileSync } from "node:fs";
import katex from "katex";

/** @type {[string, boolean][]} */
const formulas = JSON.parse(readFileSync(0, "utf8"));
const typeset = formulas.map(([tex, displayMode]) =>
  katex.renderToString(tex, { displayMode, strict: "error" }),
);
process.stdout.write(JSON.stringify(typeset));

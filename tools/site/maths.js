/** Typesets a list of formulas, each given as its TeX and whether it stands on its own line. */

import { text } from "node:stream/consumers";
import katex from "katex";

/** @type {[string, boolean][]} */
const formulas = JSON.parse(await text(process.stdin));
const typeset = formulas.map(([tex, displayMode]) =>
  katex.renderToString(tex, { displayMode, strict: "error" }),
);
process.stdout.write(JSON.stringify(typeset));

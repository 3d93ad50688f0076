/** Omit pairs until the rest can be toured. */

import { html, nothing } from "lit-html";
import { Figure } from "../figure.js";
import { selectField, toggle } from "../parts/fields.js";
import { graph } from "../parts/graph.js";
import { strip } from "../parts/strip.js";
import { pair } from "../parts/sums.js";

/**
 * @typedef {{ summary: string, valid: boolean, graph: import("../parts/graph.js").Graph,
 *   pairs: { name: string, words: number[][] }[], symbols: number[] }} Result
 */

export const CASES = {
  "negative 3 3": "negative, q = 3, n = 3",
  "orientable 2 5": "orientable, q = 2, n = 5",
  "complement 2 4": "complement, q = 2, n = 4",
};

/** @extends {Figure<Result>} */
export default class extends Figure {
  resets = { omit: "" };

  controls() {
    return selectField(this, "case", "Case", CASES);
  }

  drawing() {
    const { pairs, symbols } = this.result;
    return html`<div class="side-by-side">
      ${graph(this.result.graph, "The windows that are kept, with the vertices at fault outlined")}
      <div>
        <span class="label">Omit these pairs</span>
        <div class="heap">${pairs.map(({ name, words }) => toggle(this, "omit", name, pair(words)))}</div>
        ${symbols.length ? strip(symbols, { label: "The ring" }) : nothing}
      </div>
    </div>`;
  }
}

/** All the words, sorted by what a ring can do with them. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { choiceField, KINDS, numberField } from "../parts/fields.js";
import { word } from "../parts/strip.js";
import { pair } from "../parts/sums.js";

/**
 * @typedef {{ summary: string, own: number[][], others: number[][][],
 *   groups: { vertex: number[], pairs: number[][][] }[] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${choiceField(this, "kind", "Kind", KINDS)}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 8 })}`;
  }

  drawing() {
    const { own, groups, others } = this.result;
    return html`<span class="label">Their own mirror: none can be used</span>
      <div class="heap">${own.length ? own.map((symbols) => word(symbols)) : "None"}</div>
      <span class="label">Groups of odd size, where parity rules out a pair</span>
      <div class="heap">
        ${groups.length ? "" : "None"}
        ${groups.map(
          ({ vertex, pairs }) =>
            html`<div class="group"><small>Exits of ${vertex.join("")}</small>${pairs.map(pair)}</div>`,
        )}
      </div>
      <span class="label">The other pairs: one word of each can be used, at most</span>
      <div class="heap">${others.length ? others.map(pair) : "None"}</div>`;
  }
}

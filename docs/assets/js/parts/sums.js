/** A word with its differences written in the gaps below it. */

import { html } from "lit-html";
import { strip, word } from "./strip.js";

/**
 * @param {number[]} symbols
 * @param {number[]} differences
 * @param {string} title
 */
export function withDifferences(symbols, differences, title) {
  return html`<div class="sums">
    <span class="label">${title}</span>
    ${strip(symbols, { label: title })}
    <div class="between">${differences.length ? strip(differences, { label: "Differences" }) : ""}</div>
  </div>`;
}

/**
 * A window beside its mirror.
 * @param {number[][]} words
 */
export const pair = ([one, other]) => html`<span class="pair">${word(one)}↔${word(other)}</span>`;

/** @param {number[][][]} rows A word and its differences, and then the same for its reverse. */
export function bothWays([ahead, behind]) {
  return html`<div class="heap apart">
    ${withDifferences(ahead[0], ahead[1], "Forwards")} ${withDifferences(behind[0], behind[1], "Backwards")}
  </div>`;
}

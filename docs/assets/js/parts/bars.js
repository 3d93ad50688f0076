/** Quantities side by side, on one scale. */

import { html, nothing } from "lit-html";

/**
 * @typedef {{ label: unknown, note?: unknown, value: unknown, share: number, style?: string }} Bar
 *   `share` runs from 0 to 1.
 */

/** @param {Bar[]} rows */
export function bars(rows) {
  return html`<ul class="bars">
    ${rows.map(
      ({ label, note, value, share, style = "" }) =>
        html`<li class=${style}>
          <span class="name">${label} ${note ? html`<small>${note}</small>` : nothing}</span>
          <span class="value">${value}</span>
          <span class="track"><span style="width: ${100 * share}%"></span></span>
        </li>`,
    )}
  </ul>`;
}

/** Construction II's ring, as a walk in the graph of light windows. */

import { html } from "lit-html";
import { numberField } from "../parts/fields.js";
import { WalkFigure } from "../walk-figure.js";

export default class extends WalkFigure {
  controls() {
    return html`${numberField(this, "q", "Symbols, q", { least: 3, most: 9 })}
    ${numberField(this, "n", "Window, n", { most: 4 })}`;
  }
}

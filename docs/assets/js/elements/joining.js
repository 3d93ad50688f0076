/** Construction I's circuits, each beside its mirror, joined one at a time. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField } from "../parts/fields.js";
import { graph } from "../parts/graph.js";
import { stepper } from "../parts/stepper.js";
import { strip } from "../parts/strip.js";
import { pair } from "../parts/sums.js";

/**
 * @typedef {{ summary: string, graph: import("../parts/graph.js").Graph, step: number,
 *   circuits: number[][][], symbols: number[], mark: import("../parts/strip.js").Mark }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return numberField(this, "q", "Symbols, q", { least: 3, most: 10 });
  }

  drawing() {
    const { step, circuits, symbols, mark } = this.result;
    const at = this.slid(step);
    const move = (/** @type {number} */ to) => this.set({ step: String(to) });
    return html`<div class="side-by-side">
        ${graph(this.result.graph, "The ring's arrows, solid, and their mirrors, dashed")}
        <div>
          ${stepper("Circuit", at, circuits.length - 1, move, `${at + 1} of ${circuits.length}`)}
          ${circuits.map(
            (both, i) =>
              html`<div class="circuit">
                <span class="label">C<sub>${i}</sub> and its mirror${i > step ? ", not yet joined" : ""}</span>
                ${pair(both)}
              </div>`,
          )}
        </div>
      </div>
      ${strip(symbols, { marks: [mark], label: "The ring so far" })}`;
  }
}

/** A figure that steps along a graph, and writes down the symbols that it passes. */

import { html } from "lit-html";
import { Figure } from "./figure.js";
import { graph } from "./parts/graph.js";
import { stepper } from "./parts/stepper.js";
import { strip } from "./parts/strip.js";

/**
 * @typedef {{ summary: string, graph: import("./parts/graph.js").Graph, step: number, last: number,
 *   symbols: number[], mark: import("./parts/strip.js").Mark | null }} Walk
 */

/** @extends {Figure<Walk>} */
export class WalkFigure extends Figure {
  drawing() {
    const { step, last, symbols, mark } = this.result;
    return html`<div class="side-by-side">
      ${graph(this.result.graph, `The graph, with ${step} of its ${last} edges walked`)}
      <div>
        ${stepper("Edge", this.slid(step), last, (to) => this.set({ step: String(to) }))}
        ${strip(symbols, { marks: mark ? [mark] : [], label: "The ring so far" })}
      </div>
    </div>`;
  }
}

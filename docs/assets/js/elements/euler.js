/** An Euler circuit of the complete graph. */

import { numberField } from "../parts/fields.js";
import { WalkFigure } from "../walk-figure.js";

export default class extends WalkFigure {
  controls() {
    return numberField(this, "q", "Symbols, q", { least: 3, most: 10 });
  }
}

/** A ring with a reader on it. Every answer came with the page, so Python is never fetched. */

import { html, svg } from "lit-html";
import { Live } from "../live.js";
import { dial, turnAt } from "../parts/dial.js";
import { OUTER, point, ring } from "../parts/ring.js";
import { spoken, strip } from "../parts/strip.js";

/**
 * @typedef {{ picture: import("../parts/ring.js").Picture, readings: number[][][],
 *   places: Record<string, { position: number, mirrored: boolean }> }} Readings
 */

const ARROW = OUTER + 11;

/** @extends {Live<Readings>} */
export default class extends Live {
  eager = false;
  #at = 1;
  #flipped = false;

  #flip() {
    this.#flipped = !this.#flipped;
    this.draw();
  }

  /** @param {number} n */
  #arrow(n) {
    const ends = [0.25, n - 0.25].map((i) => (this.#at + i) / this.result.picture.length);
    const [from, to] = this.#flipped ? ends.toReversed() : ends;
    const tip = `translate(${point(to, ARROW)}) rotate(${360 * to + (this.#flipped ? 180 : 0)})`;
    return svg`<g class="facing">
      <path d="M${point(from, ARROW)}A${ARROW} ${ARROW} 0 0 ${Number(!this.#flipped)} ${point(to, ARROW)}" />
      <polygon points="4,0 -5,5 -5,-5" transform=${tip} />
    </g>`;
  }

  template() {
    const { picture, readings, places } = this.result;
    const reading = readings[this.#at][Number(this.#flipped)];
    const { position, mirrored } = places[reading.join("")];
    const way = mirrored ? "anticlockwise" : "clockwise";
    const drawn = ring(picture, {
      label: `A ring: ${spoken(picture.symbols)}`,
      marks: [{ start: this.#at, length: reading.length }],
      centre: [String(position), way],
      over: this.#arrow(reading.length),
    });
    return html`<div class="showcase">
      <div class="picture">
        ${dial(drawn, {
          label: "The reader",
          words: `Reads ${spoken(reading)}: position ${position}, ${way}`,
          value: this.#at,
          count: picture.length,
          wraps: true,
          under: (x, y) => turnAt(x, y) * picture.length - reading.length / 2,
          flip: () => this.#flip(),
          move: (to) => {
            this.#at = to;
            this.draw();
          },
        })}
      </div>
      <div class="reading">
        <span class="label">The reader sees only</span>
        ${strip(reading, { label: "The reading" })}
        <p class="answer" role="status">So it is at position ${position}, facing ${way}.</p>
        <button type="button" class="primary" @click=${() => this.#flip()}>Flip the reader</button>
        <p><small>Drag it round the ring, or select it and use the arrow keys.</small></p>
      </div>
    </div>`;
  }
}

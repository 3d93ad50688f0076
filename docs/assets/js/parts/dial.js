/** A picture with a reader on it that can be dragged, tapped into place or moved by the keys. */

import { html } from "lit-html";

/**
 * @typedef {{ label: string, words: string, value: number, count: number, wraps: boolean,
 *   move: (value: number) => unknown, flip: () => unknown,
 *   under: (x: number, y: number) => number }} Dial
 *   `under` gives the value beneath a point, whose x and y run from 0 to 1 across the picture.
 */

/**
 * The share of a clockwise turn from the top at which a point of a square picture lies.
 * @param {number} x
 * @param {number} y
 */
export const turnAt = (x, y) => (Math.atan2(x - 0.5, 0.5 - y) / (2 * Math.PI) + 1) % 1;

/**
 * @param {unknown} picture
 * @param {Dial} options
 */
export function dial(picture, { label, words, value, count, wraps, move, flip, under }) {
  /** @param {number} to */
  const go = (to) => {
    const next = wraps ? ((to % count) + count) % count : Math.max(0, Math.min(count - 1, to));
    if (next !== value) move(next);
  };
  /** @param {PointerEvent} event */
  const drag = (event) => {
    const area = /** @type {HTMLElement} */ (event.currentTarget);
    if (event.type === "pointerdown") area.setPointerCapture(event.pointerId);
    if (!area.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = area.getBoundingClientRect();
    go(Math.round(under((event.clientX - left) / width, (event.clientY - top) / height)));
  };
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    const leap = Math.ceil(count / 12);
    const by = {
      ArrowRight: 1,
      ArrowUp: 1,
      ArrowLeft: -1,
      ArrowDown: -1,
      PageUp: leap,
      PageDown: -leap,
    };
    const step = { ...by, Home: -value, End: count - 1 - value }[event.key];
    if (event.key === " " || event.key === "Enter") flip();
    else if (step === undefined || event.altKey || event.metaKey) return;
    else go(value + step);
    event.preventDefault();
  };
  return html`<div class="dial" role="slider" tabindex="0" aria-label=${label} aria-valuemin="0"
    aria-valuemax=${count - 1} aria-valuenow=${value} aria-valuetext=${words}
    @pointerdown=${drag} @pointermove=${drag} @keydown=${press}>${picture}</div>`;
}

import { logistic } from "./shaping.ts";

/** A value `x` counts as `height * logistic(steepness * (x / level - midpoint))`. */
export interface CountShape {
  height: number;
  steepness: number;
  midpoint: number;
}

/** The game's count of the strains that are about as high as a level, or higher. */
export const DIFFICULT_STRAINS: CountShape = { height: 1.1, steepness: 10, midpoint: 0.88 };

const ANCHORS_PER_OCTAVE = 256;

/**
 * Counts how many of a growing list of values reach a level, with a soft edge.
 *
 * The level moves a little with every object, and counting afresh each time would make gradual values quadratic. So
 * the count is a cubic Taylor series around the nearest of some fixed levels, which only new values add to. It is
 * within 1e-9 a value of the plain sum, and does not depend on which levels were asked for before.
 */
export class SoftCount {
  readonly #values: number[] = [];
  readonly #shape: CountShape;
  readonly #terms = new Float64Array(4);
  #anchor = 0;
  #counted = 0;
  #highest = 0;

  constructor(shape: CountShape) {
    this.#shape = shape;
  }

  get highest(): number {
    return this.#highest;
  }

  add(value: number): void {
    this.#values.push(value);
    this.#highest = Math.max(this.#highest, value);
  }

  /** Nothing reaches a level of 0. */
  at(level: number): number {
    if (level <= 0) return 0;
    const anchor = 2 ** (Math.round(Math.log2(level) * ANCHORS_PER_OCTAVE) / ANCHORS_PER_OCTAVE);
    if (anchor !== this.#anchor) {
      this.#anchor = anchor;
      this.#counted = 0;
      this.#terms.fill(0);
    }
    this.#countNewValues();
    const [constant, linear, quadratic, cubic] = this.#terms;
    const shift = anchor / level - 1;
    return this.#shape.height * (constant + shift * (linear + shift * (quadratic / 2 + (shift * cubic) / 6)));
  }

  #countNewValues(): void {
    const { steepness, midpoint } = this.#shape;
    const terms = this.#terms;
    for (; this.#counted < this.#values.length; this.#counted++) {
      const scaled = steepness * (this.#values[this.#counted] / this.#anchor);
      const share = logistic(scaled - steepness * midpoint);
      const slope = share * (1 - share);
      terms[0] += share;
      if (slope === 0) continue;
      terms[1] += scaled * slope;
      terms[2] += scaled * scaled * slope * (1 - 2 * share);
      terms[3] += scaled * scaled * scaled * slope * (1 - 6 * slope);
    }
  }
}

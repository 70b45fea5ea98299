/** The two weights of a mix that depend on the map as a whole, and so change as it goes on. */
export interface MixWeights {
  stamina: number;
  rhythm: number;
}

const toThreeHalves = (value: number): number => value * Math.sqrt(value);

/**
 * Rows of the four skills' values, each mixed into one: colour and stamina by the 1.5-norm, then that with rhythm and
 * reading by the 2-norm. Gradual values mix every row anew after each note, so all that can be is worked out once.
 */
export class MixTable {
  readonly #colours: number[] = [];
  readonly #staminas: number[] = [];
  readonly #rhythms: number[] = [];
  readonly #readings: number[] = [];
  /** The squared norm of colour and stamina under `#staminaWeight`, for the rows that have it yet. */
  readonly #mechanics: number[] = [];
  #staminaWeight = Number.NaN;
  #mixes = new Float64Array(0);

  get size(): number {
    return this.#colours.length;
  }

  /** Adds a row, or replaces the last. */
  set(row: number, colour: number, stamina: number, rhythm: number, reading: number): void {
    this.#colours[row] = toThreeHalves(colour);
    this.#staminas[row] = toThreeHalves(stamina);
    this.#rhythms[row] = rhythm * rhythm;
    this.#readings[row] = reading * reading;
    if (this.#mechanics.length > row) this.#mechanics.pop();
  }

  /** As in the game, a mix is left out if it is 0, or undefined because its colour is negative. Valid until the next call. */
  mixes(weights: MixWeights): Float64Array {
    const { size } = this;
    const mechanics = this.#mechanicsUnder(weights.stamina);
    const rhythms = this.#rhythms;
    const readings = this.#readings;
    const rhythmWeight = weights.rhythm * weights.rhythm;
    if (this.#mixes.length < size) this.#mixes = new Float64Array(2 * size);
    const mixes = this.#mixes;
    let count = 0;
    for (let row = 0; row < size; row++) {
      const squared = mechanics[row] + rhythms[row] * rhythmWeight + readings[row];
      if (squared > 0) mixes[count++] = Math.sqrt(squared);
    }
    return mixes.subarray(0, count);
  }

  #mechanicsUnder(staminaWeight: number): number[] {
    const mechanics = this.#mechanics;
    const firstStale = staminaWeight === this.#staminaWeight ? mechanics.length : 0;
    this.#staminaWeight = staminaWeight;
    const weight = toThreeHalves(staminaWeight);
    for (let row = firstStale; row < this.size; row++) {
      const sum = this.#colours[row] + this.#staminas[row] * weight;
      mechanics[row] = sum * Math.cbrt(sum);
    }
    return mechanics;
  }
}

/** The `count` highest values in no order, found in linear time by reordering `values` (Hoare's selection). */
export function highest(values: Float64Array, count: number): Float64Array {
  const last = count - 1;
  for (let low = 0, high = values.length - 1; low < high && last < high; ) {
    const pivot = values[(low + high) >> 1];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] > pivot) left++;
      while (values[right] < pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (last <= right) high = right;
    else low = left;
  }
  return values.subarray(0, count);
}

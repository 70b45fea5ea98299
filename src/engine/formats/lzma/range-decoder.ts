export const PROBABILITY_BITS = 11;
export const CERTAIN = 1 << PROBABILITY_BITS;
export const ADAPTATION_SHIFT = 5;

const RANGE = 0;
const CODE = 1;
const POSITION = 2;
const PRIMING_BYTES = 5;
/** A probability moves towards 0 after a 1 and towards certainty after a 0. This much short, both round alike. */
const ZERO_TARGET = CERTAIN - (1 << ADAPTATION_SHIFT) + 1;

/**
 * LZMA's arithmetic decoder. Range and code are unsigned 32-bit numbers held in a typed array, because V8 would box
 * them as fields. Past the input's end it reads zeros, and says so in `overrun`.
 */
export class RangeDecoder {
  readonly #input: Uint8Array;
  readonly #model: Uint16Array;
  readonly #registers = new Int32Array(3);

  constructor(input: Uint8Array, model: Uint16Array) {
    this.#input = input;
    this.#model = model;
    this.#registers.set([-1, (input[1] << 24) | (input[2] << 16) | (input[3] << 8) | input[4], PRIMING_BYTES]);
  }

  get overrun(): boolean {
    return this.#registers[POSITION] > this.#input.length;
  }

  /** One bit under the probability at `index`. The caller branches on it anyway, so this branches too. */
  bit(index: number): number {
    const registers = this.#registers;
    const probability = this.#model[index];
    const bound = Math.imul(registers[RANGE] >>> PROBABILITY_BITS, probability);
    const bit = registers[CODE] >>> 0 < bound >>> 0 ? 0 : 1;
    if (bit === 0) {
      registers[RANGE] = bound;
      this.#model[index] = probability + ((CERTAIN - probability) >> ADAPTATION_SHIFT);
    } else {
      registers[RANGE] -= bound;
      registers[CODE] -= bound;
      this.#model[index] = probability - (probability >> ADAPTATION_SHIFT);
    }
    if (registers[RANGE] >>> 24 === 0) {
      registers[RANGE] <<= 8;
      registers[CODE] = (registers[CODE] << 8) | this.#input[registers[POSITION]++];
    }
    return bit;
  }

  /** A number, highest bit first, each bit under a probability chosen by those before it. */
  tree(base: number, bits: number, prefix = 1): number {
    const registers = this.#registers;
    const model = this.#model;
    let range = registers[RANGE];
    let code = registers[CODE];
    let node = prefix;
    for (let left = bits; left > 0; left--) {
      const probability = model[base + node];
      const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
      // All ones for a 1. Masks stand in for a branch, which the processor could not predict.
      const one = -Number(code >>> 0 >= bound >>> 0) | 0;
      range = (bound + ((range - bound - bound) & one)) | 0;
      code = (code - (bound & one)) | 0;
      model[base + node] = probability - ((probability - (~one & ZERO_TARGET)) >> ADAPTATION_SHIFT);
      node = (node + node - one) | 0;
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | this.#input[registers[POSITION]++];
      }
    }
    registers[RANGE] = range;
    registers[CODE] = code;
    return node - (prefix << bits);
  }

  /** Bits that are as likely 0 as 1, highest first. */
  direct(bits: number): number {
    const registers = this.#registers;
    let range = registers[RANGE];
    let code = registers[CODE];
    let value = 0;
    for (let left = bits; left > 0; left--) {
      range >>>= 1;
      const zero = (code - range) >> 31;
      code = (code - (range & ~zero)) | 0;
      value = (value + value + 1 + zero) | 0;
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | this.#input[registers[POSITION]++];
      }
    }
    registers[RANGE] = range;
    registers[CODE] = code;
    return value;
  }
}

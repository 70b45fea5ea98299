/** What is left of a strain after some real milliseconds, if `base` is left after a second. */
export function decay(base: number, elapsed: number): number {
  return Math.exp((Math.log(base) * elapsed) / 1000);
}

/** The highest strain in each section of real time. Sections end on multiples of their length. */
export class SectionPeaks {
  /** The last is that of the open section, and may still rise. */
  readonly peaks: number[] = [];
  /** Where the first section begins. */
  startTime = 0;
  readonly length: number;
  readonly #decayBase: number;
  #sectionEnd = 0;
  #lastTime = 0;
  #lastStrain = 0;

  /** A section begins with what is left of the last strain. With a `decayBase` of 0 it begins with nothing. */
  constructor(length: number, decayBase: number) {
    this.length = length;
    this.#decayBase = decayBase;
  }

  /** Times must not fall. */
  add(time: number, strain: number): void {
    const { peaks } = this;
    if (peaks.length === 0) {
      this.#sectionEnd = Math.ceil(time / this.length) * this.length;
      this.startTime = this.#sectionEnd - this.length;
      peaks.push(0);
    }
    for (; time > this.#sectionEnd; this.#sectionEnd += this.length) {
      peaks.push(this.#decayBase && this.#lastStrain * decay(this.#decayBase, this.#sectionEnd - this.#lastTime));
    }
    peaks[peaks.length - 1] = Math.max(peaks[peaks.length - 1], strain);
    this.#lastTime = time;
    this.#lastStrain = strain;
  }
}

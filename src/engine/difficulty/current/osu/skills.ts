import { Ranking } from "../maths/ranking.ts";
import { SectionPeaks } from "../maths/section-peaks.ts";
import { ramp } from "../maths/shaping.ts";
import { type CountShape, DIFFICULT_STRAINS, SoftCount } from "../maths/soft-count.ts";
import { AimEnvelope } from "./aim/envelope.ts";
import { FLASHLIGHT_DECAY } from "./flashlight.ts";
import { harmonicSummer } from "./harmonic-sum.ts";
import type { Move } from "./moves.ts";

// Each skill takes its strains one by one, and can give its rating so far at any point.

export const SECTION_LENGTH = 400;

const AIM_RATING = { scale: 0.02275, exponent: 0.63 };
const RATING_SCALE = 0.0675;
/** Aim's value over that of a map whose strains are all 1. */
const AIM_VALUE_PER_LEVEL = 10;
const speedSum = harmonicSummer(20);
const readingSum = harmonicSummer(1);
const NEAR_THE_TOP: CountShape = { height: 1, steepness: 12, midpoint: 0.5 };
const DIFFICULT_NOTES: CountShape = { height: 1.1, steepness: 5, midpoint: 1.15 };
/** So much of a map's beginning counts as partly memorised. */
const MEMORISED_DURATION = 60_000;

const ratingOf = (value: number): number => RATING_SCALE * Math.sqrt(value);

/** How many difficult strains fall on sliders for each that does not. */
function sliderOdds(sliders: SoftCount, all: SoftCount, level: number): number {
  const onSliders = sliders.at(level);
  return onSliders / Math.max(1, all.at(level) - onSliders);
}

/** Aim with sliders followed, and with only their heads hit. */
export class AimSkill {
  readonly #envelope = new AimEnvelope();
  readonly #strains = new SoftCount(DIFFICULT_STRAINS);
  readonly #topSliders = new SoftCount(NEAR_THE_TOP);
  readonly #headEnvelope = new AimEnvelope();
  readonly #headStrains = new SoftCount(DIFFICULT_STRAINS);
  readonly #sliderHeadStrains = new SoftCount(DIFFICULT_STRAINS);
  #moves = 0;

  add(move: Move, strain: number, headStrain: number): void {
    this.#moves++;
    this.#envelope.add(move.time, strain);
    this.#strains.add(strain);
    this.#headEnvelope.add(move.time, headStrain);
    this.#headStrains.add(headStrain);
    if (!move.object.slider) return;
    this.#topSliders.add(strain);
    this.#sliderHeadStrains.add(headStrain);
  }

  result(): Record<"rating" | "sliderFactor" | "difficultStrains" | "difficultSliders" | "sliderOdds", number> {
    const value = this.#envelope.value();
    const headValue = this.#headEnvelope.value();
    return {
      rating: AIM_RATING.scale * value ** AIM_RATING.exponent,
      sliderFactor: value === 0 ? 1 : (headValue / value) ** AIM_RATING.exponent,
      difficultStrains: value === 0 ? this.#moves : this.#strains.at(value / AIM_VALUE_PER_LEVEL),
      difficultSliders: this.#topSliders.at(this.#topSliders.highest),
      sliderOdds: sliderOdds(this.#sliderHeadStrains, this.#headStrains, headValue / AIM_VALUE_PER_LEVEL),
    };
  }
}

export class SpeedSkill {
  readonly #ranking = new Ranking();
  readonly #strains = new SoftCount(DIFFICULT_STRAINS);
  readonly #sliderStrains = new SoftCount(DIFFICULT_STRAINS);
  readonly #topNotes = new SoftCount(NEAR_THE_TOP);

  add(move: Move, strain: number): void {
    this.#ranking.add(strain);
    this.#strains.add(strain);
    this.#topNotes.add(strain);
    if (move.object.slider) this.#sliderStrains.add(strain);
  }

  result(): Record<"rating" | "difficultStrains" | "notes" | "sliderOdds", number> {
    const { sum, level } = speedSum(this.#ranking);
    return {
      rating: ratingOf(sum),
      difficultStrains: this.#strains.at(level),
      notes: this.#topNotes.at(this.#topNotes.highest),
      sliderOdds: sliderOdds(this.#sliderStrains, this.#strains, level),
    };
  }
}

export class ReadingSkill {
  readonly #positive: number[] = [];
  readonly #strains = new SoftCount(DIFFICULT_NOTES);
  #ranking = new Ranking();
  #ranked = 0;
  #memorisedUntil: number | undefined;
  #memorised = 0;

  add(move: Move, strain: number): void {
    this.#strains.add(strain);
    if (strain > 0) this.#positive.push(strain);
    this.#memorisedUntil ??= move.time + MEMORISED_DURATION;
    if (move.time > this.#memorisedUntil) return;
    // The count of memorised moves enters every strain's weight, so until it is final the ranking starts anew.
    this.#memorised++;
    if (this.#ranked > 0) this.#ranking = new Ranking();
    this.#ranked = 0;
  }

  result(): Record<"rating" | "difficultNotes", number> {
    for (; this.#ranked < this.#positive.length; this.#ranked++) {
      const unfamiliarity = Math.log10(1 + 9 * Math.min(1, this.#ranked / this.#memorised));
      this.#ranking.add(this.#positive[this.#ranked] * unfamiliarity);
    }
    const { sum, level } = readingSum(this.#ranking);
    return { rating: ratingOf(sum), difficultNotes: this.#strains.at(level) };
  }
}

export class FlashlightSkill {
  readonly #sections = new SectionPeaks(SECTION_LENGTH, FLASHLIGHT_DECAY);
  #closed = 0;
  #closedSum = 0;

  add(move: Move, strain: number): void {
    this.#sections.add(move.time, strain);
  }

  /** A short map counts for less, because the light only narrows as the combo grows. */
  rating(objects: number): number {
    const { peaks } = this.#sections;
    while (this.#closed < peaks.length - 1) this.#closedSum += peaks[this.#closed++];
    const lengthFactor = 0.7 + 0.1 * ramp(objects, 0, 200) + 0.2 * ramp(objects, 200, 400);
    return ratingOf((this.#closedSum + (peaks.at(-1) ?? 0)) * lengthFactor);
  }
}

import type { Beatmap } from "../../../beatmap.ts";
import { type CatchObject, catchObjects, givesCombo, hasHardRockOffsets } from "../../../chart/catch/objects.ts";
import { preemptOf } from "../../../chart/osu-lazer.ts";
import { approachRateOf, type Conditions } from "../conditions.ts";
import { decay, type SectionPeaks } from "../maths/section-peaks.ts";
import { StrainSkill } from "../maths/strain-skill.ts";
import type { Rating } from "../mode-calculator.ts";
import { movementEffort } from "./movement.ts";
import { type Move, movesOf } from "./moves.ts";

export type CatchAttributes = {
  stars: number;
  maxCombo: number;
  /** After mods and the rate. */
  ar: number;
  nFruits: number;
  nDroplets: number;
  nTinyDroplets: number;
};

const SECTION_LENGTH = 750;
const DECAY_BASE = 0.2;
const RANK_RATIO = 0.94;
const STAR_FACTOR = 4.59;

/** Only fruits and droplets are rated. */
export class CatchRating implements Rating<CatchAttributes> {
  readonly times: readonly number[];
  readonly #objects: readonly CatchObject[];
  readonly #moves: readonly Move[];
  readonly #conditions: Conditions;
  readonly #movement = new StrainSkill(SECTION_LENGTH, DECAY_BASE, RANK_RATIO);
  readonly #counts = { fruit: 0, droplet: 0, tinyDroplet: 0, banana: 0 };
  #nextObject = 0;
  #nextMove = 0;
  #strain = 0;

  constructor(beatmap: Beatmap, conditions: Conditions) {
    const hardRockOffsets = conditions.hardrockOffsets ?? hasHardRockOffsets(conditions.mods);
    this.#objects = catchObjects(beatmap, { lazer: true, hardRockOffsets });
    const rated = this.#objects.filter(givesCombo);
    this.times = rated.map(({ startTime }) => startTime);
    this.#moves = movesOf(rated, conditions);
    this.#conditions = conditions;
  }

  attributes(count: number): CatchAttributes {
    this.#advance(count);
    const { settings, preemptRate } = this.#conditions;
    return {
      stars: STAR_FACTOR * Math.sqrt(this.#movement.value()),
      maxCombo: count,
      ar: approachRateOf(preemptOf(settings.ar) / preemptRate),
      nFruits: this.#counts.fruit,
      nDroplets: this.#counts.droplet,
      nTinyDroplets: this.#counts.tinyDroplet,
    };
  }

  peaks(count: number): Record<string, SectionPeaks> {
    this.#advance(count);
    return { movement: this.#movement.sections };
  }

  #advance(count: number): void {
    const counts = this.#counts;
    while (counts.fruit + counts.droplet < count) counts[this.#objects[this.#nextObject++].kind]++;
    for (; this.#nextMove < count - 1; this.#nextMove++) {
      const { time, elapsed } = this.#moves[this.#nextMove];
      const effort = movementEffort(this.#moves, this.#nextMove, this.#conditions.clockRate);
      this.#strain = this.#strain * decay(DECAY_BASE, elapsed) + effort;
      this.#movement.sections.add(time, this.#strain);
    }
  }
}

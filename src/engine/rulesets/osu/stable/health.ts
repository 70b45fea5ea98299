import { clamp, difficultyRange } from "../../../math.ts";
import { hasMod } from "../../../mods/mod.ts";
import { spareLives } from "../../shared/lives.ts";
import type { Field } from "../field.ts";
import type { Grade } from "../hit-windows.ts";
import { calibrate, drainClock, ENDING_GAINS, FULL_HEALTH, GREAT_GAIN, PART_GAINS } from "./drain.ts";

export type ComboEnding = keyof typeof ENDING_GAINS;

const HALF_TIME_DRAIN = 0.75;
const REFILLED_HEALTH = 160;

/** Stable's health bar. Drain can empty it, but only a judgement that leaves it empty fails the play. */
export class Health {
  failed = false;
  readonly #drainedBy: (time: number) => number;
  readonly #drain: number;
  readonly #hitGain: number;
  readonly #comboGain: number;
  readonly #gradeChanges: Record<Grade, number>;
  readonly #lostPartChange: number;
  readonly #canFail: boolean;
  readonly #suddenDeath: boolean;
  readonly #perfect: boolean;
  #spareLives: number;
  #health = FULL_HEALTH;
  /** The drain clock's reading when `#health` was set. */
  #drained = 0;

  constructor(field: Field) {
    const { mods } = field.setup;
    const { hp } = field.settings;
    const { drain, hitGain, comboGain } = calibrate(field);
    this.#drainedBy = drainClock(field);
    this.#drain = hasMod(mods, "HT") ? drain * HALF_TIME_DRAIN : drain;
    this.#hitGain = hitGain;
    this.#comboGain = comboGain;
    this.#gradeChanges = {
      great: hitGain * GREAT_GAIN,
      ok: hitGain * difficultyRange(hp, 17.6, 2.2, 2.2),
      meh: hitGain * difficultyRange(hp, 3.2, 0.4, 0.4),
      miss: -difficultyRange(hp, 6, 25, 40),
    };
    this.#lostPartChange = -difficultyRange(hp, 4, 15, 28);
    this.#canFail = !hasMod(mods, "NF", "RX", "AP");
    this.#suddenDeath = hasMod(mods, "SD", "PF");
    this.#perfect = hasMod(mods, "PF");
    this.#spareLives = spareLives(field.setup);
  }

  /** From 0 to 1. */
  at(time: number): number {
    return this.#after(this.#drainedBy(time)) / FULL_HEALTH;
  }

  collected(part: keyof typeof PART_GAINS, time: number): void {
    this.#change(this.#hitGain * PART_GAINS[part], time);
  }

  lostPart(breaksCombo: boolean, time: number): void {
    this.#change(this.#lostPartChange, time, breaksCombo && this.#suddenDeath);
  }

  judged(grade: Grade, ending: ComboEnding | null, time: number): void {
    const fatal = grade === "miss" ? this.#suddenDeath : grade !== "great" && this.#perfect;
    this.#change(this.#gradeChanges[grade] + (ending ? this.#comboGain * ENDING_GAINS[ending] : 0), time, fatal);
  }

  #after(drained: number): number {
    return Math.max(0, this.#health - this.#drain * Math.max(0, drained - this.#drained));
  }

  #change(amount: number, time: number, fatal = false): void {
    const drained = Math.max(this.#drained, this.#drainedBy(time));
    this.#health = fatal ? 0 : clamp(this.#after(drained) + amount, 0, FULL_HEALTH);
    this.#drained = drained;
    if (this.#health > 0 || !this.#canFail) return;
    if (this.#spareLives-- > 0) this.#health = REFILLED_HEALTH;
    else this.failed = true;
  }
}

import { lastAtOrBefore, roundHalfEven } from "../../../../math.ts";
import { decay } from "../../maths/section-peaks.ts";
import { AIM_DECAY } from "./index.ts";

interface Step {
  height: number;
  /** In whole milliseconds. */
  length: number;
}

/** The longest that one strain sets the envelope's height. */
const HOLD = 400;
/** The game keeps only the highest steps, up to this long in all. */
const KEPT_LENGTH = 44_000;
/** Each further {@link HOLD} of steps counts this much of the one before. */
const RANK_RATIO = 0.9;
/** The highest steps are damped slice by slice, the very highest to `floor`, so that one spike cannot carry a map. */
const DAMPING = { length: 4000, slice: 20, floor: 0.727 };

const depthOf = (step: Step): number => -step.height;

/** Takes steps highest first. Slices join the back of the queue, so on a very short map they are damped again. */
function dampSpikes(queue: Step[]): Step[] {
  let front = 0;
  for (let taken = 0; taken < DAMPING.length && front < queue.length; front++) {
    const { height, length } = queue[front];
    for (let offset = 0; offset < length; offset += DAMPING.slice) {
      const recovery = Math.log10(1 + 9 * Math.min(1, (taken + offset) / DAMPING.length));
      const factor = DAMPING.floor + (1 - DAMPING.floor) * recovery;
      queue.push({ height: height * factor, length: Math.min(DAMPING.slice, length - offset) });
    }
    taken += length;
  }
  return queue.slice(front).sort((a, b) => b.height - a.height);
}

/** Keeps the steps highest first. One without length would add nothing. */
function insert(steps: Step[], height: number, duration: number): void {
  const step = { height, length: roundHalfEven(duration) };
  if (step.length > 0) steps.splice(lastAtOrBefore(steps, depthOf(step), depthOf) + 1, 0, step);
}

/** Aim's strains as a step function: roughly, the highest strain of the last 400 ms. */
export class AimEnvelope {
  readonly #finished: Step[] = [];
  #finishedLength = 0;
  /** Strains that may take over when the open step runs out, oldest and highest first. */
  #reserves: { time: number; strain: number }[] = [];
  #open: { height: number; start: number; deadline: number } | null = null;
  #lastTime = 0;
  #lastStrain = 0;

  add(time: number, strain: number): void {
    while (this.#open && time > this.#open.deadline) this.#expire(this.#open.deadline);
    if (!this.#open || strain > this.#open.height) {
      this.#begin(strain, time, time + HOLD);
      this.#reserves = [];
    } else {
      const reserves = this.#reserves;
      while (reserves.length > 0 && reserves[reserves.length - 1].strain < strain) reserves.pop();
      reserves.push({ time, strain });
    }
    this.#lastTime = time;
    this.#lastStrain = strain;
  }

  /** The area under the steps, laid out highest first and weighted ever less. */
  value(): number {
    const steps = this.#finished.slice();
    if (this.#open) insert(steps, this.#open.height, this.#open.deadline - this.#open.start);
    let area = 0;
    let laid = 0;
    let weight = 1;
    for (const { height, length } of dampSpikes(steps.filter((step) => step.height > 0))) {
      laid += length;
      const nextWeight = Math.exp((Math.log(RANK_RATIO) * laid) / HOLD);
      area += height * (weight - nextWeight);
      weight = nextWeight;
    }
    return area / (1 - RANK_RATIO);
  }

  #expire(deadline: number): void {
    const left = this.#lastStrain * decay(AIM_DECAY, deadline - this.#lastTime);
    const reserve = this.#reserves.shift();
    this.#begin(Math.max(left, reserve?.strain ?? 0), deadline, (reserve?.time ?? deadline) + HOLD);
  }

  #begin(height: number, start: number, deadline: number): void {
    if (this.#open) {
      const duration = start - this.#open.start;
      insert(this.#finished, this.#open.height, duration);
      // As in the game, the total gains unrounded lengths but loses rounded ones.
      this.#finishedLength += duration;
      while (this.#finishedLength > KEPT_LENGTH && this.#finished.length > 0) {
        this.#finishedLength -= this.#finished.pop()?.length ?? 0;
      }
    }
    this.#open = { height, start, deadline };
  }
}

import { roundHalfEven } from "../../math.ts";
import type { ScoreState } from "../calculator.ts";
import { type CountName, givenCount, type PlayOptions } from "./play-options.ts";
import { greedySpread, type Leaning, nearestSpreads } from "./spread.ts";

export type GradeName = Extract<CountName, "nGeki" | "n300" | "nKatu" | "n100" | "n50">;

/** How the judgements of a map make its accuracy. */
export interface Grading {
  judgements: number;
  /** From the best to the worst. */
  grades: readonly { name: GradeName; worth: number }[];
  /** What slider parts add. */
  bonus?: { earned: number; possible: number };
}

export const EMPTY_STATE: Readonly<ScoreState> = {
  maxCombo: 0,
  nGeki: 0,
  n300: 0,
  nKatu: 0,
  n100: 0,
  n50: 0,
  misses: 0,
  largeTickHits: 0,
  smallTickHits: 0,
  sliderEndHits: 0,
};

function earned({ grades, bonus }: Grading, state: ScoreState): number {
  return grades.reduce((sum, { name, worth }) => sum + worth * state[name], bonus?.earned ?? 0);
}

function possible({ judgements, grades, bonus }: Grading): number {
  return judgements * grades[0].worth + (bonus?.possible ?? 0);
}

/** From 0 to 1. */
export function accuracyOf(grading: Grading, state: ScoreState): number {
  return possible(grading) === 0 ? 1 : earned(grading, state) / possible(grading);
}

/** Completes the grades and misses of a play, with the choices that rosu-pp makes. */
export function fillGrades(grading: Grading, play: PlayOptions, leaning: Leaning): ScoreState {
  const state = { ...EMPTY_STATE, misses: givenCount(play, "misses", grading.judgements) ?? 0 };
  let hits = grading.judgements - state.misses;
  for (const { name } of grading.grades) {
    state[name] = givenCount(play, name, hits) ?? 0;
    hits -= state[name];
  }

  const open = grading.grades.filter(({ name }) => play[name] === undefined);
  if (play.accuracy === undefined || open.length === 0) {
    const takers = open.length > 0 ? open : grading.grades;
    state[takers[play.hitresultPriority === "worstCase" ? takers.length - 1 : 0].name] += hits;
    return state;
  }

  const distinct = open.filter(({ worth }, index) => worth !== open[index - 1]?.worth);
  const worths = distinct.map(({ worth }) => worth);
  const withCounts = (counts: number[]): ScoreState => {
    const filled = { ...state };
    for (const [index, { name }] of distinct.entries()) filled[name] = counts[index];
    return filled;
  };
  const accuracy = play.accuracy / 100;
  const target = accuracy * possible(grading);
  const known = earned(grading, state);
  if (play.hitresultPriority === "fastest")
    return withCounts(greedySpread(worths, hits, roundHalfEven(target) - known));

  const [first, second] = nearestSpreads(worths, hits, target - known, leaning).map(withCounts);
  const distance = (candidate: ScoreState): number => Math.abs(accuracy - accuracyOf(grading, candidate));
  return distance(second) < distance(first) ? second : first;
}

/** Swaps grades for others of the same total worth, as often as it can. It leaves alone what the play states. */
export function trade(state: ScoreState, play: PlayOptions, changes: Partial<Record<GradeName, number>>): void {
  const entries = Object.entries(changes) as [GradeName, number][];
  if (play.accuracy === undefined || play.hitresultPriority === "fastest") return;
  if (entries.some(([name]) => play[name] !== undefined)) return;
  const spent = entries.filter(([, change]) => change < 0);
  const times = Math.min(...spent.map(([name, change]) => Math.floor(state[name] / -change)));
  for (const [name, change] of entries) state[name] += change * times;
}

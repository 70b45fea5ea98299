import { hasMod } from "../../mods/mod.ts";
import type { DifficultyAttributes, DifficultyOptions, ScoreState } from "../calculator.ts";
import { accuracyOf, fillGrades, type Grading, trade } from "./grades.ts";
import type { ModeResults } from "./mode-results.ts";
import { givenCount, type PlayOptions } from "./play-options.ts";

const LESSER_GRADES = [
  { name: "n300", worth: 60 },
  { name: "nKatu", worth: 40 },
  { name: "n100", worth: 20 },
  { name: "n50", worth: 10 },
] as const;
const PERFECT_WORTH = { classic: 60, lazer: 61 };

/**
 * Lazer judges a long note twice. So do its Classic mod and stable's ScoreV2, where rosu-pp counts one: there the
 * second counts only if the play's own counts need it.
 */
function gradingOf(difficulty: DifficultyAttributes, options: DifficultyOptions, play: PlayOptions): Grading {
  const { mods, lazer = true } = options;
  const classic = !lazer || hasMod(mods, "CL");
  const grades = [{ name: "nGeki", worth: PERFECT_WORTH[classic ? "classic" : "lazer"] } as const, ...LESSER_GRADES];
  const notes = Number(difficulty.nObjects);
  const stated = grades.reduce((sum, { name }) => sum + (play[name] ?? 0), play.misses ?? 0);
  const judgesTails = !classic || (stated > notes && (lazer || hasMod(mods, "SV2")));
  return { judgements: notes + (judgesTails ? Number(difficulty.nHoldNotes) : 0), grades };
}

/** Where a 320 adds no more accuracy than a 300, it still earns more pp. */
function applyPriority(state: ScoreState, play: PlayOptions): void {
  if (play.hitresultPriority === "worstCase") {
    trade(state, play, { nGeki: -1, nKatu: 2, n100: -1 });
    trade(state, play, { nGeki: -3, nKatu: 5, n50: -2 });
    trade(state, play, { nGeki: -1, n300: 1 });
  } else {
    trade(state, play, { nGeki: 1, nKatu: -2, n100: 1 });
    trade(state, play, { nGeki: 3, nKatu: -5, n50: 2 });
  }
}

export const maniaResults: ModeResults = {
  complete(difficulty, options, play) {
    const grading = gradingOf(difficulty, options, play);
    const state = fillGrades(grading, play, "even");
    if (grading.grades[0].worth === PERFECT_WORTH.classic) applyPriority(state, play);
    // Stable adds combo for as long as a note is held, so the map sets no exact maximum. It earns no pp either.
    const fullCombo = options.lazer === false ? difficulty.maxCombo : grading.judgements;
    state.maxCombo = givenCount(play, "combo", Number.MAX_SAFE_INTEGER) ?? Math.max(0, fullCombo - state.misses);
    const { nGeki: perfect, n300: great, nKatu: good, n100: ok, n50: meh, misses: miss } = state;
    return { state, accuracy: accuracyOf(grading, state), statistics: { perfect, great, good, ok, meh, miss } };
  },

  read: ({ perfect = 0, great = 0, good = 0, ok = 0, meh = 0, miss = 0 }) => ({
    nGeki: perfect,
    n300: great,
    nKatu: good,
    n100: ok,
    n50: meh,
    misses: miss,
  }),

  withoutMisses: ({ nGeki, n300, nKatu, n100, n50, misses }) => {
    const hits = nGeki + n300 + nKatu + n100 + n50;
    const greats = hits === 0 ? 0 : Math.ceil((misses * (hits - nGeki)) / hits);
    return { nGeki: nGeki + misses - greats, n300: n300 + greats, nKatu, n100, n50 };
  },
};

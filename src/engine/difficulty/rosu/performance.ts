import type { DifficultyAttributes as RosuAttributes } from "rosu-pp-js";
import { MODES, type Mode } from "../../mode.ts";
import type { DifficultyAttributes, DifficultyOptions, PerformanceAttributes, ScoreState } from "../calculator.ts";
import { rosuMods } from "./arguments.ts";
import { consume, withRosu } from "./instance.ts";

/** Each getter is a call into the wasm, so only the mode's own are read. */
const RESULTS = {
  osu: ["pp", "ppAim", "ppSpeed", "ppFlashlight", "ppAccuracy", "effectiveMissCount", "speedDeviation"],
  taiko: ["pp", "ppDifficulty", "ppAccuracy", "effectiveMissCount", "estimatedUnstableRate"],
  catch: ["pp"],
  mania: ["pp", "ppDifficulty"],
} as const satisfies Record<Mode, readonly string[]>;

/**
 * rosu-pp cuts a mania play down to the judgements that it expects, and misses that ScoreV2 and lazer's Classic judge
 * a long note twice. Its formula needs only the play's own total.
 */
function rosuAttributes(difficulty: DifficultyAttributes, state: ScoreState): RosuAttributes {
  const attributes: Record<string, unknown> = { ...difficulty, mode: MODES.indexOf(difficulty.mode) };
  if (difficulty.mode === "mania") {
    attributes.nObjects = state.nGeki + state.n300 + state.nKatu + state.n100 + state.n50 + state.misses;
    attributes.nHoldNotes = 0;
  }
  // The binding reads plain objects as well as its own class.
  return attributes as unknown as RosuAttributes;
}

export function rosuPerformance(
  wasm: WebAssembly.Module,
  difficulty: DifficultyAttributes,
  { mods, lazer = true }: DifficultyOptions,
  state: ScoreState,
): PerformanceAttributes {
  const { maxCombo: combo, legacyTotalScore: _, ...counts } = state;
  const args = { mods: rosuMods(mods, difficulty.mode), lazer, combo, ...counts };
  return withRosu(wasm, (rosu) => {
    const result = consume(new rosu.Performance(args), (builder) =>
      builder.calculate(rosuAttributes(difficulty, state)),
    );
    const performance: PerformanceAttributes = { pp: 0 };
    for (const name of RESULTS[difficulty.mode]) {
      const value = result[name];
      if (value !== undefined && Number.isFinite(value)) performance[name] = value;
    }
    result.free();
    return performance;
  });
}

import { createRosu, type Rosu } from "../../../../generated/rosu/glue.js";
import { MODES, type Mode } from "../../mode.ts";
import type { Calculator, DifficultyAttributes, PerformanceAttributes, ScoreState } from "../calculator.ts";
import { rosuMods } from "./arguments.ts";

/** Each getter is a call into the wasm, so only the mode's own are read. */
const RESULTS = {
  osu: ["ppAim", "ppSpeed", "ppFlashlight", "ppAccuracy", "effectiveMissCount", "speedDeviation"],
  taiko: ["ppDifficulty", "ppAccuracy", "effectiveMissCount", "estimatedUnstableRate"],
  catch: [],
  mania: ["ppDifficulty"],
} as const satisfies Record<Mode, readonly string[]>;

/**
 * rosu-pp cuts a mania play down to the judgements that it expects, and misses that ScoreV2 and lazer's Classic judge
 * a long note twice. Its formula needs only the play's own total.
 */
function rosuAttributes(difficulty: DifficultyAttributes, state: ScoreState): object {
  const mode = MODES.indexOf(difficulty.mode);
  if (difficulty.mode !== "mania") return { ...difficulty, mode };
  const nObjects = state.nGeki + state.n300 + state.nKatu + state.n100 + state.n50 + state.misses;
  return { ...difficulty, mode, nObjects, nHoldNotes: 0 };
}

/** pp takes microseconds and no map, so one instance serves every call until one fails in it. */
export function createPerformance(wasm: WebAssembly.Module): Calculator["performance"] {
  let idle: Rosu | undefined;
  return (difficulty, { mods, lazer = true }, state) => {
    const rosu = idle ?? createRosu(wasm);
    idle = undefined;
    const { maxCombo: combo, legacyTotalScore: _, ...counts } = state;
    const builder = new rosu.Performance({ mods: rosuMods(mods, difficulty.mode), lazer, combo, ...counts });
    const result = builder.calculate(rosuAttributes(difficulty, state) as Parameters<typeof builder.calculate>[0]);
    const performance: PerformanceAttributes = { pp: Number.isFinite(result.pp) ? result.pp : 0 };
    for (const name of RESULTS[difficulty.mode]) {
      const value = result[name];
      if (value !== undefined && Number.isFinite(value)) performance[name] = value;
    }
    result.free();
    builder.free();
    idle = rosu;
    return performance;
  };
}

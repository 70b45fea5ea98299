import type { DifficultyAttributes as RosuAttributes } from "rosu-pp-js";
import { ROSU_VERSION } from "../../../../generated/rosu/glue.js";
import type { Beatmap } from "../../beatmap.ts";
import type { Mode } from "../../mode.ts";
import type { Calculator, DifficultyAttributes, DifficultyOptions, GradualStep, Strains } from "../calculator.ts";
import { guarded, takeValues, withMap } from "./instance.ts";
import { objectTimes } from "./object-times.ts";
import { createPerformance } from "./performance.ts";

function takeAttributes(result: RosuAttributes, mode: Mode): DifficultyAttributes {
  return { ...takeValues<DifficultyAttributes>(result), mode };
}

function difficulty(wasm: WebAssembly.Module, beatmap: Beatmap, options: DifficultyOptions): DifficultyAttributes {
  const attributes = withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) =>
    takeAttributes(new rosu.Difficulty(args).calculate(map), mode),
  );
  // The formula's floor gives 0.14 stars for nothing at all, where the game gives none.
  return beatmap.hitObjects.length === 0 ? { ...attributes, stars: 0 } : attributes;
}

function strains(wasm: WebAssembly.Module, beatmap: Beatmap, options: DifficultyOptions): Strains {
  return withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) => {
    const result = new rosu.Difficulty(args).strains(map);
    const skills = Object.entries(result.toJSON())
      .filter(([, peaks]) => peaks instanceof Float64Array)
      .map(([name, peaks]) => [name, beatmap.hitObjects.length === 0 ? [] : Array.from(peaks)]);
    const sectionLength = result.sectionLength * new rosu.BeatmapAttributesBuilder(args).build().clockRate;
    const firstRated = objectTimes(beatmap)[mode === "taiko" ? 2 : 1] ?? 0;
    const startTime = (Math.ceil(firstRated / sectionLength) - 1) * sectionLength;
    return { sectionLength, startTime, skills: Object.fromEntries(skills) };
  });
}

function* gradual(
  wasm: WebAssembly.Module,
  beatmap: Beatmap,
  { passedObjects = Number.POSITIVE_INFINITY, ...options }: DifficultyOptions,
  step: number,
): Iterable<GradualStep> {
  if (beatmap.hitObjects.length === 0) return;
  const { mode, iterator } = withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) => ({
    mode,
    iterator: new rosu.Difficulty(args).gradualDifficulty(map),
  }));
  const total = iterator.nRemaining;
  const times = objectTimes(beatmap);
  const end = Math.min(total, passedObjects);
  for (let passed = 0; passed < end; ) {
    const stride = Math.min(step, end - passed);
    const result = guarded(() => iterator.nth(stride - 1));
    if (!result) return;
    passed += stride;
    const time = times[Math.ceil((passed * times.length) / total) - 1];
    yield { index: passed - 1, time, difficulty: takeAttributes(result, mode) };
  }
}

/** The game's calculation of March 2025, by MaxOhn's rosu-pp-js. `wasm` is the module in `generated/rosu/`. */
export function createRosuCalculator(wasm: WebAssembly.Module): Calculator {
  return {
    name: "rosu",
    version: ROSU_VERSION,
    difficulty: (beatmap, options) => difficulty(wasm, beatmap, options),
    performance: createPerformance(wasm),
    strains: (beatmap, options) => strains(wasm, beatmap, options),
    gradual: (beatmap, options, step) => gradual(wasm, beatmap, options, step),
  };
}

import type { BeatmapAttributes, DifficultyAttributes as RosuAttributes, Strains as RosuStrains } from "rosu-pp-js";
import { ROSU_VERSION } from "../../../../generated/rosu/glue.js";
import type { Beatmap } from "../../beatmap.ts";
import type { Mode } from "../../mode.ts";
import type { Calculator, DifficultyAttributes, DifficultyOptions, GradualStep, Strains } from "../calculator.ts";
import { consume, takeValues, withMap, withRosu } from "./instance.ts";
import { countedTimes, firstRatedTime } from "./object-times.ts";
import { rosuPerformance } from "./performance.ts";

function takeAttributes(result: RosuAttributes, mode: Mode): DifficultyAttributes {
  return { ...takeValues<DifficultyAttributes>(result), mode };
}

function difficulty(wasm: WebAssembly.Module, beatmap: Beatmap, options: DifficultyOptions): DifficultyAttributes {
  const attributes = withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) =>
    consume(new rosu.Difficulty(args), (builder) => takeAttributes(builder.calculate(map), mode)),
  );
  // The formula's floor gives 0.14 stars for nothing at all, where the game gives none.
  return beatmap.hitObjects.length === 0 ? { ...attributes, stars: 0 } : attributes;
}

/** rosu-pp cuts real time into sections, and begins with the one that holds the first object it can rate. */
function strains(wasm: WebAssembly.Module, beatmap: Beatmap, options: DifficultyOptions): Strains {
  return withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) => {
    const result = takeValues<RosuStrains>(consume(new rosu.Difficulty(args), (builder) => builder.strains(map)));
    const { clockRate } = takeValues<BeatmapAttributes>(new rosu.BeatmapAttributesBuilder(args).build());
    const sectionLength = result.sectionLength * clockRate;
    const skills = Object.entries(result)
      .filter(([, peaks]) => peaks instanceof Float64Array)
      .map(([name, peaks]) => [name, beatmap.hitObjects.length === 0 ? [] : Array.from(peaks)]);
    const startTime = (Math.ceil(firstRatedTime(beatmap, mode) / sectionLength) - 1) * sectionLength;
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
  const { rosu, mode, iterator } = withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) => {
    return { rosu, mode, iterator: consume(new rosu.Difficulty(args), (builder) => builder.gradualDifficulty(map)) };
  });
  const total = iterator.nRemaining;
  const times = countedTimes(beatmap, mode);
  const end = Math.min(total, passedObjects);
  for (let passed = 0; passed < end; ) {
    const stride = Math.min(step, end - passed);
    const result = withRosu(wasm, () => iterator.nth(stride - 1), rosu);
    if (!result) break;
    passed += stride;
    // Where rosu-pp counts other objects than our chart has, the same share of the map stands in.
    const time = times[Math.ceil((passed * times.length) / total) - 1] ?? 0;
    yield { index: passed - 1, time, difficulty: takeAttributes(result, mode) };
  }
  iterator.free();
}

/** The game's calculation of March 2025, by MaxOhn's rosu-pp-js. `wasm` is the module in `generated/rosu/`. */
export function createRosuCalculator(wasm: WebAssembly.Module): Calculator {
  return {
    name: "rosu",
    version: ROSU_VERSION,
    difficulty: (beatmap, options) => difficulty(wasm, beatmap, options),
    performance: (attributes, options, state) => rosuPerformance(wasm, attributes, options, state),
    strains: (beatmap, options) => strains(wasm, beatmap, options),
    gradual: (beatmap, options, step) => gradual(wasm, beatmap, options, step),
  };
}

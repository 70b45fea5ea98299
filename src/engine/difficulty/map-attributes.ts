import type { Beatmap as RosuBeatmap } from "rosu-pp-js";
import type { Beatmap } from "../beatmap.ts";
import type { Mode } from "../mode.ts";
import { clockRateOf, findMod, hasMod, numberSetting } from "../mods/mod.ts";
import { type HitWindows, hitWindows, mapWindows } from "../rulesets/mania/hit-windows.ts";
import type { DifficultyOptions } from "./calculator.ts";
import { mapFacts } from "./map-facts.ts";
import { takeValues, withMap } from "./rosu/instance.ts";

const MAP_GETTERS = [
  "version",
  "ar",
  "cs",
  "hp",
  "od",
  "stackLeniency",
  "sliderMultiplier",
  "sliderTickRate",
  "nBreaks",
  "nObjects",
  "nCircles",
  "nSliders",
  "nSpinners",
  "nHolds",
] as const;

/** A map's settings after mods and rate. The names and numbers are rosu-pp-js's, and times are real milliseconds. */
export interface MapAttributes {
  mode: Mode;
  isConvert: boolean;
  ar: number;
  od: number;
  cs: number;
  hp: number;
  bpm: number;
  clockRate: number;
  /** The preempt. */
  arHitWindow: number;
  odGreatHitWindow: number;
  odOkHitWindow?: number;
  odMehHitWindow?: number;
  /** The greatest error of each result that the mode times. */
  hitWindows: Partial<HitWindows>;
  /** The map after conversion and before mods. In mania `cs` is the key count. */
  map: Pick<RosuBeatmap, (typeof MAP_GETTERS)[number]> & { bpm: number; isSuspicious: boolean };
}

type BuiltAttributes = Omit<MapAttributes, "mode" | "isConvert" | "bpm" | "hitWindows" | "map">;

/** rosu-pp knows only one of mania's windows, so they come from the ruleset. */
function maniaWindows(beatmap: Beatmap, options: DifficultyOptions, rate: number): HitWindows {
  const { lazer = true, odWithMods, od: givenOd } = options;
  const od = givenOd ?? numberSetting(findMod(options.mods, "DA"), "overall_difficulty", beatmap.settings.od);
  const isFinal = givenOd !== undefined && odWithMods;
  const mods = options.mods.filter((mod) => !(isFinal && hasMod([mod], "HR", "EZ")));
  const windows = hitWindows(od, { mode: "mania", mods, lazer }, rate, beatmap.mode !== "mania");
  return mapWindows(windows, (width) => width / rate);
}

function timedWindows(mode: Mode, built: BuiltAttributes): Partial<HitWindows> {
  if (mode === "catch") return {};
  const { odGreatHitWindow: great, odOkHitWindow: ok, odMehHitWindow: meh } = built;
  return mode === "taiko" ? { great, ok } : { great, ok, meh };
}

/** `wasm` is rosu-pp-js's module in `generated/rosu/`. */
export function mapAttributes(wasm: WebAssembly.Module, beatmap: Beatmap, options: DifficultyOptions): MapAttributes {
  const clockRate = options.clockRate ?? clockRateOf(options.mods);
  // rosu-pp's is the same, but infinite on a map without timing.
  const { bpm } = mapFacts(beatmap);
  return withMap(wasm, beatmap, options, ({ rosu, map, mode, args }) => {
    const built = takeValues<BuiltAttributes>(new rosu.BeatmapAttributesBuilder({ ...args, clockRate, map }).build());
    const getters = Object.fromEntries(MAP_GETTERS.map((name) => [name, map[name]]));
    return {
      mode,
      isConvert: map.isConvert,
      ...built,
      bpm: bpm * clockRate,
      hitWindows: mode === "mania" ? maniaWindows(beatmap, options, clockRate) : timedWindows(mode, built),
      map: { ...getters, bpm, isSuspicious: map.isSuspicious() } as MapAttributes["map"],
    };
  });
}

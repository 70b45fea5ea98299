import type { DifficultyArgs } from "rosu-pp-js";
import type { Mode } from "../../mode.ts";
import type { Mod } from "../../mods/mod.ts";
import type { DifficultyOptions } from "../calculator.ts";

const RATE = ["speed_change"];
const ADJUSTED = ["drain_rate", "overall_difficulty"];
const ADJUSTED_FIELD = [...ADJUSTED, "circle_size", "approach_rate"];
const RATES = { DT: RATE, NC: RATE, HT: RATE, DC: RATE };

/** The settings that bear on rosu-pp's results. It fails on one that it does not know, so no others are passed. */
const SETTINGS: Record<Mode, Record<string, string[] | undefined>> = {
  osu: { ...RATES, DA: ADJUSTED_FIELD, MR: ["reflection"], CL: ["no_slider_head_accuracy"] },
  taiko: { ...RATES, DA: [...ADJUSTED, "scroll_speed"], RD: ["seed"] },
  catch: { ...RATES, DA: [...ADJUSTED_FIELD, "hard_rock_offsets"] },
  mania: { ...RATES, DA: ADJUSTED, RD: ["seed"] },
};

/** Mods that came after this rosu-pp, which fails on them. */
const NEWER_MODS = ["SR", "MF"];

export function rosuMods(mods: readonly Mod[], mode: Mode): Mod[] {
  return mods
    .filter((mod) => !NEWER_MODS.includes(mod.acronym))
    .map(({ acronym, settings = {} }) => {
      const known = Object.entries(settings)
        .filter(
          ([name, value]) => SETTINGS[mode][acronym]?.includes(name) && (name !== "seed" || Number.isFinite(value)),
        )
        .map(([name, value]) => [name, name === "reflection" ? String(value) : value]);
      return known.length > 0 ? { acronym, settings: Object.fromEntries(known) } : { acronym };
    });
}

/** rosu-pp-js fails on a key whose value is `undefined`. */
export function difficultyArguments({ mode: _, ...options }: DifficultyOptions, mode: Mode): DifficultyArgs {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), mods: rosuMods(options.mods, mode) };
}

import type { Beatmap } from "../../beatmap.ts";
import { targetMode } from "../../chart/conversion.ts";
import { fieldError } from "../../input-error.ts";
import type { Mode } from "../../mode.ts";
import { findMod } from "../../mods/mod.ts";
import type { Calculator, DifficultyAttributes, DifficultyOptions, GradualStep, Strains } from "../calculator.ts";
import { catchCalculator } from "./catch/index.ts";
import { conditionsOf } from "./conditions.ts";
import type { ModeAttributes, ModeCalculator } from "./mode-calculator.ts";
import { osuCalculator } from "./osu/index.ts";
import { taikoCalculator } from "./taiko/index.ts";

/** The game's own version of its calculation. A fix here that changes any result adds a suffix, such as `.1`. */
const VERSION = "20260706";

type ReworkedMode = Exclude<Mode, "mania">;

const MODE_CALCULATORS: Record<ReworkedMode, ModeCalculator> = {
  osu: osuCalculator,
  taiko: taikoCalculator,
  catch: catchCalculator,
};

function refuseRebuildingMods({ mods }: DifficultyOptions): void {
  const acronym = findMod(mods, "RD", "TP")?.acronym;
  if (!acronym) return;
  const message = `The mod ${acronym} rebuilds the map at random, so it cannot be rated. Leave it out to rate the map itself.`;
  throw fieldError("unsupported_mod", "mods", message);
}

function calculatorFor(mode: ReworkedMode): Omit<Calculator, "name" | "version"> {
  const calculator = MODE_CALCULATORS[mode];

  const rate = (beatmap: Beatmap, options: DifficultyOptions) => {
    refuseRebuildingMods(options);
    const conditions = conditionsOf(beatmap, options, mode);
    const rating = calculator.rate(beatmap, conditions);
    const passed = Math.min(rating.times.length, options.passedObjects ?? Number.POSITIVE_INFINITY);
    const after = (count: number): DifficultyAttributes => ({
      mode,
      isConvert: beatmap.mode !== mode,
      ...rating.attributes(count),
    });
    return { conditions, rating, passed, after };
  };

  return {
    difficulty(beatmap, options): DifficultyAttributes {
      const { after, passed } = rate(beatmap, options);
      return after(passed);
    },

    performance: (difficulty, options, state) =>
      calculator.performance(difficulty as ModeAttributes & DifficultyAttributes, options, state),

    strains(beatmap, options): Strains {
      const { conditions, rating, passed } = rate(beatmap, options);
      const skills = Object.entries(rating.peaks(passed));
      const [[, sections]] = skills;
      return {
        sectionLength: sections.length * conditions.clockRate,
        startTime: sections.startTime * conditions.clockRate - conditions.timeOffset,
        skills: Object.fromEntries(skills.map(([name, { peaks }]) => [name, peaks])),
      };
    },

    *gradual(beatmap, options, step): Iterable<GradualStep> {
      const { after, rating, passed } = rate(beatmap, options);
      for (let count = 0; count < passed; ) {
        count = Math.min(count + step, passed);
        yield { index: count - 1, time: rating.times[count - 1], difficulty: after(count) };
      }
    },
  };
}

/** Stars and pp as the game (ppy/osu) calculates them today. Mania has not been reworked, so `mania` rates it. */
export function createCurrentCalculator(mania: Calculator): Calculator {
  const of = (mode: Mode): Omit<Calculator, "name" | "version"> => (mode === "mania" ? mania : calculatorFor(mode));
  const forMap = (beatmap: Beatmap, options: DifficultyOptions): ReturnType<typeof of> =>
    of(targetMode(beatmap, options.mode));
  return {
    name: "current",
    version: VERSION,
    difficulty: (beatmap, options) => forMap(beatmap, options).difficulty(beatmap, options),
    performance: (difficulty, options, state) => of(difficulty.mode).performance(difficulty, options, state),
    strains: (beatmap, options) => forMap(beatmap, options).strains(beatmap, options),
    gradual: (beatmap, options, step) => forMap(beatmap, options).gradual(beatmap, options, step),
  };
}

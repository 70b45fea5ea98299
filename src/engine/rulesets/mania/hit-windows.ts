import { difficultyRange, f32, roundHalfEven } from "../../math.ts";
import { hasMod } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";
import { lazerHas } from "../shared/lazer-client.ts";

/** From the best to the worst. */
export const GRADES = ["perfect", "great", "good", "ok", "meh", "miss"] as const;

export type Grade = (typeof GRADES)[number];

/** The greatest error of each grade, in map time. A press beyond `miss` does not reach the note. */
export type HitWindows = Record<Grade, number>;

/** A release has this many times the windows of a press, where it is judged by itself. */
export const TAIL_FACTOR = 1.5;

const MOD_FACTOR = 1.4;

function baseWindows(od: number, classic: boolean, isConvert: boolean): HitWindows {
  if (classic && isConvert) {
    const strict = roundHalfEven(od) > 4;
    return { perfect: 16, great: strict ? 34 : 47, good: strict ? 67 : 77, ok: 97, meh: 121, miss: 158 };
  }
  const perfect = classic ? 16 : difficultyRange(od, 22.4, 19.4, 13.9);
  return { perfect, great: 64 - 3 * od, good: 97 - 3 * od, ok: 127 - 3 * od, meh: 151 - 3 * od, miss: 188 - 3 * od };
}

export function mapWindows(windows: HitWindows, change: (width: number) => number): HitWindows {
  return Object.fromEntries(GRADES.map((grade) => [grade, change(windows[grade])])) as HitWindows;
}

/** The windows of ppy/osu, in map time. They grow with the rate, so that they last as long in real time. */
export function hitWindows(od: number, setup: PlaySetup, rate: number, isConvert = false): HitWindows {
  const { mods, lazer } = setup;
  const [hardRock, easy] = [hasMod(mods, "HR"), hasMod(mods, "EZ")];
  if (lazer && !lazerHas(setup, "flooredWindows")) {
    const moddedOd = hardRock ? Math.min(10, f32(od * f32(MOD_FACTOR))) : easy ? od / 2 : od;
    return mapWindows(baseWindows(moddedOd, false, isConvert), (width) => width * rate);
  }
  const classic = (!lazer || hasMod(mods, "CL")) && !hasMod(mods, "SV2");
  const factor = rate / (hardRock ? MOD_FACTOR : easy ? 1 / MOD_FACTOR : 1);
  return mapWindows(baseWindows(od, classic, isConvert), (width) => Math.floor(width * factor) + (lazer ? 0.5 : 0));
}

/** The best grade that an error fits. */
export function gradeOf(error: number, windows: HitWindows): Grade {
  const size = Math.abs(error);
  return GRADES.find((grade) => size <= windows[grade]) ?? "miss";
}

/** `grade`, but no better than `best`. */
export function capped(grade: Grade, best: Grade): Grade {
  return GRADES.indexOf(grade) < GRADES.indexOf(best) ? best : grade;
}

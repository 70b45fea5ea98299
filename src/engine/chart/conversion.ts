import type { Beatmap } from "../beatmap.ts";
import { fieldError } from "../input-error.ts";
import type { Mode } from "../mode.ts";

/** The mode that a map is played or rated in. As in the game, only osu!standard maps convert. */
export function targetMode(beatmap: Pick<Beatmap, "mode" | "script">, wanted: Mode = beatmap.mode): Mode {
  if (wanted === beatmap.mode || (beatmap.mode === "osu" && !beatmap.script)) return wanted;
  const source = beatmap.script ? "BeatScript" : beatmap.mode;
  const message = `A ${source} map cannot be converted to ${wanted}: only osu!standard maps convert.`;
  throw fieldError("unsupported_conversion", "mode", message);
}

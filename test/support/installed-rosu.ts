import rosu from "rosu-pp-js";
import { MODES } from "../../src/engine/mode.ts";

export { rosu };

/** A map as the published rosu-pp-js reads and converts it. */
export function rosuMap(text, mode, mods) {
  const map = new rosu.Beatmap(text);
  map.convert(MODES.indexOf(mode), mods);
  return map;
}

/** A result's values as plain JSON. */
export const valuesOf = (result) => JSON.parse(JSON.stringify(result));

import { findMod, numberSetting } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";

const EASY_RETRIES = 2;

/** How many fails a play survives, those of Sudden Death and Perfect among them. Taiko's Easy gives none. */
export function spareLives({ mods, mode }: PlaySetup): number {
  const easy = findMod(mods, "EZ");
  return easy && mode !== "taiko" ? numberSetting(easy, "retries", EASY_RETRIES) : 0;
}

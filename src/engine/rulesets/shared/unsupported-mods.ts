import { fieldError } from "../../input-error.ts";
import { MOD_KINDS } from "../../mods/catalogue.ts";
import { findMod } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";

function refuse(message: string): never {
  throw fieldError("unsupported_mod", "mods", message);
}

/** Refuses, by name, the first of these mods that the play has, and on stable any mod or setting that only lazer has. */
export function refuseMods({ mods, mode, lazer }: PlaySetup, acronyms: readonly string[]): void {
  const mod = findMod(mods, ...acronyms);
  if (mod) {
    refuse(`${mod.acronym} is not simulated in ${mode} on ${lazer ? "lazer" : "stable"}. Send a play without it.`);
  }
  if (lazer) return;
  for (const { acronym, settings } of mods) {
    // Stable's rules are the classic ones, so the osu! API lists CL on every stable score.
    if (acronym !== "CL" && !MOD_KINDS.get(acronym)?.bit) {
      refuse(`Only lazer has ${acronym}. Leave it out, or send the play as lazer's.`);
    }
    if (settings) refuse(`Only lazer has settings for ${acronym}. Leave them out, or send the play as lazer's.`);
  }
}

import { IMPLIED, MOD_KINDS } from "./catalogue.ts";
import type { Mod } from "./mod.ts";

const bitOf = (acronym: string | undefined): number => MOD_KINDS.get(acronym ?? "")?.bit ?? 0;

/** Stable's bits for these mods. Settings, and mods that only lazer has, are left out. */
export function modsToBits(mods: readonly Mod[]): number {
  return mods.reduce((bits, { acronym }) => bits | bitOf(acronym) | bitOf(IMPLIED.get(acronym)), 0);
}

/** The mods that stable's bits name, unchecked for conflicts: a replay's header is taken as it is. */
export function modsFromBits(bits: number): Mod[] {
  const acronyms = [...MOD_KINDS.keys()].filter((acronym) => bits & bitOf(acronym));
  const implied = acronyms.map((acronym) => IMPLIED.get(acronym));
  return acronyms.filter((acronym) => !implied.includes(acronym)).map((acronym) => ({ acronym }));
}

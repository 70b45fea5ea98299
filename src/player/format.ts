import type { Mod } from "../engine/mods/mod.ts";
import type { Rank } from "../engine/runner/score.ts";

const WHOLE_NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export function whole(value: number): string {
  return WHOLE_NUMBER.format(value);
}

/** At most two decimals, without trailing zeros. */
export function short(value: number): string {
  return String(Number(value.toFixed(2)));
}

export function percent(value: number): string {
  return `${value.toFixed(2)}%`;
}

/** Tenths matter only on the easiest maps. */
export function pp(value: number): string {
  return value < 10 ? value.toFixed(1) : whole(value);
}

export function minutes(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** `largeTickHit` as "large tick hit". */
export function words(name: string): string {
  return name.replace(/[A-Z]/g, " $&").replaceAll("-", " ").toLowerCase();
}

export function acronyms(mods: readonly Mod[]): string[] {
  return mods.map((mod) => mod.acronym);
}

/** Players know the API's X as SS, and the silver ranks by their plain names. */
export function rankName(rank: Rank): string {
  return rank[0] === "X" ? "SS" : rank[0];
}

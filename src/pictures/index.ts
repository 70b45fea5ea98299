import type { Metadata } from "../engine/beatmap.ts";
import type { Strains } from "../engine/difficulty/calculator.ts";
import type { Mode } from "../engine/mode.ts";
import type { Mod } from "../engine/mods/mod.ts";
import type { Judgement } from "../engine/runner/play-object.ts";
import type { Score } from "../engine/runner/score.ts";

export type PictureTitle = Pick<
  Metadata,
  "title" | "titleUnicode" | "artist" | "artistUnicode" | "version" | "creator"
>;

export interface StrainsInput {
  title: PictureTitle;
  mods: readonly Mod[];
  stars: number;
  strains: Strains;
}

export interface CardInput {
  title: PictureTitle;
  player: string;
  verdict: "verified" | "consistent" | "mismatch";
  score: Score & { pp: number | null; mods: readonly Mod[]; mode: Mode };
  /** The map's. */
  maxCombo: number;
  unstableRate: number | null;
  judgements: readonly Judgement[];
  strains: Strains;
}

// PLACEHOLDER
export function strainsSvg(_input: StrainsInput): string {
  throw new Error("placeholder");
}

export function strainsPng(_input: StrainsInput): Uint8Array {
  throw new Error("placeholder");
}

export function cardPng(_input: CardInput): Uint8Array {
  throw new Error("placeholder");
}

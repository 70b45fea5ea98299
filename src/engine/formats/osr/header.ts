import { quote } from "../../input-error.ts";
import { MODES, type Mode } from "../../mode.ts";
import { damagedReplay, isMd5, isPlausibleDate } from "../recording.ts";
import type { ByteReader } from "./byte-reader.ts";
import { COUNT_FIELDS, type CountField } from "./counts.ts";

export const FIRST_LAZER_VERSION = 30_000_000;
/** .NET counts 100 ns ticks from the year 1. */
export const TICKS_PER_MS = 10_000n;
export const TICKS_AT_1970 = 621_355_968_000_000_000n;

/** What an `.osr` states before its frames. */
export interface Header {
  mode: Mode;
  /** Of the program that wrote the file. Stable's is a date, such as 20151228. */
  version: number;
  beatmapMd5: string;
  player: string;
  counts: Record<CountField, number>;
  totalScore: number;
  maxCombo: number;
  modBits: number;
  playedAt: number | undefined;
}

/** Some tools write no date. The version's own is then the best guide to the rules that the play had. */
function dateOf(ticks: bigint, version: number): number | undefined {
  const stated = Number((ticks - TICKS_AT_1970) / TICKS_PER_MS);
  const released = Date.UTC(version / 10_000, (Math.trunc(version / 100) % 100) - 1, version % 100);
  return [stated, ...(version < FIRST_LAZER_VERSION ? [released] : [])].find(isPlausibleDate);
}

export function readHeader(reader: ByteReader): Header {
  const mode = MODES[reader.uint8("mode")];
  if (!mode) throw damagedReplay("The replay's mode at byte 0 is none of 0 to 3", "mode");
  const version = reader.int32("version");
  const beatmapMd5 = reader.string("beatmapMd5").toLowerCase();
  if (!isMd5(beatmapMd5)) {
    throw damagedReplay(`The replay's map at byte 5 is ${quote(beatmapMd5)}, which is no MD5`, "beatmapMd5");
  }
  const player = reader.string("player");
  reader.string("replayMd5");
  const counts = Object.fromEntries(COUNT_FIELDS.map((field) => [field, reader.uint16(field)])) as Header["counts"];
  const totalScore = reader.int32("totalScore");
  const maxCombo = reader.uint16("maxCombo");
  reader.uint8("perfect");
  const modBits = reader.int32("mods");
  reader.string("lifeBar");
  const playedAt = dateOf(reader.int64("timestamp"), version);
  return { mode, version, beatmapMd5, player, counts, totalScore, maxCombo, modBits, playedAt };
}

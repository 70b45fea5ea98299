import type { Metadata } from "../engine/beatmap.ts";
import type { CalculatorName, DifficultyAttributes } from "../engine/difficulty/calculator.ts";
import type { MapFacts } from "../engine/difficulty/map-facts.ts";
import type { PlayPerformance } from "../engine/difficulty/performance.ts";
import type { Mode } from "../engine/mode.ts";
import { markGarbage } from "./garbage.ts";
import { searchText } from "./search-text.ts";
import { all, anyOf, first, type Sql, sql } from "./sql.ts";
import type { Store } from "./store.ts";

export const STATUSES = ["locallyModified", "pending", "qualified", "ranked", "approved", "loved"] as const;

export type Status = (typeof STATUSES)[number];

/** What the file states. Stored as JSON, so a change here needs a migration. */
export interface BeatmapFacts extends Metadata, MapFacts {
  format: "osu" | "beatscript";
  mode: Mode;
  settings: { ar: number; cs: number; od: number; hp: number };
}

export interface CalculatorId {
  name: CalculatorName;
  version: string;
}

export type Difficulty = DifficultyAttributes & { estimated?: true };

export interface Rating {
  calculator: CalculatorId;
  difficulty: Difficulty;
  performance: PlayPerformance & { byAccuracy: { accuracy: number; pp: number }[] };
}

export interface Ratings {
  /** Without mods. */
  ratings: Record<CalculatorName, Rating>;
  /** The versions that gave them. */
  calculators: string;
}

export interface NewBeatmap extends Ratings {
  md5: string;
  sha256: string;
  lfMd5: string;
  crlfMd5: string;
  facts: BeatmapFacts;
}

/** A map's place in the library. */
export interface Standing {
  status: Status;
  hidden: boolean;
  setId: string | null;
  hasAudio: boolean;
  hasBackground: boolean;
}

export interface StoredBeatmap extends Ratings, Standing {
  seq: number;
  md5: string;
  sha256: string;
  facts: BeatmapFacts;
}

type Encoded = "facts" | "ratings" | "hidden" | "hasAudio" | "hasBackground";
type Row = Omit<StoredBeatmap, Encoded> & Record<Encoded, string | number>;

/** Joins the map `b` to its own set, as `own`. */
export const OWN_SET = sql`LEFT JOIN set_beatmaps own ON own.seq = (SELECT min(seq) FROM set_beatmaps WHERE md5 = b.md5)`;

function beatmapQuery(rest: Sql): Sql {
  return sql`SELECT b.seq, b.md5, b.sha256, b.facts, b.status, b.hidden, b.ratings, b.calculators, own.set_id AS setId,
      EXISTS (SELECT 1 FROM set_files WHERE set_id = own.set_id AND path_key = own.audio_key) AS hasAudio,
      EXISTS (SELECT 1 FROM set_files WHERE set_id = own.set_id AND path_key = own.background_key) AS hasBackground
    FROM beatmaps b ${OWN_SET} ${rest}`;
}

/** `rest` holds the conditions and the order, on the table `b`. */
export async function selectBeatmaps(store: Store, rest: Sql): Promise<StoredBeatmap[]> {
  return toBeatmaps(await all(store, beatmapQuery(rest)));
}

/** A write ends its batch with this. A read after the batch could fail, and report a failure for what has happened. */
export function readBack(md5s: readonly string[]): Sql {
  return beatmapQuery(sql`WHERE b.md5 IN ${anyOf(md5s)} ORDER BY b.current_stars, b.seq`);
}

export function toBeatmaps(rows: readonly unknown[] = []): StoredBeatmap[] {
  return (rows as Row[]).map((row) => ({
    ...row,
    facts: JSON.parse(String(row.facts)),
    ratings: JSON.parse(String(row.ratings)),
    hidden: row.hidden === 1,
    hasAudio: row.hasAudio === 1,
    hasBackground: row.hasBackground === 1,
  }));
}

export async function findBeatmaps(store: Store, md5s: readonly string[]): Promise<StoredBeatmap[]> {
  return toBeatmaps(await all(store, readBack(md5s)));
}

export async function findBeatmap(store: Store, md5: string): Promise<StoredBeatmap | undefined> {
  return (await selectBeatmaps(store, sql`WHERE b.md5 = ${md5}`))[0];
}

/** Any file can state any id. An admin's status decides between them, then which came first. */
export async function findByOnlineId(store: Store, id: number): Promise<StoredBeatmap | undefined> {
  const order = sql`ORDER BY b.status IN ('pending', 'locallyModified'), b.seq LIMIT 1`;
  return (await selectBeatmaps(store, sql`WHERE b.online_id = ${id} ${order}`))[0];
}

export async function findSha256(store: Store, md5: string): Promise<string | undefined> {
  return (await first<{ sha256: string }>(store, sql`SELECT sha256 FROM beatmaps WHERE md5 = ${md5}`))?.sha256;
}

/** The stored map that differs from the one with this MD5 only in its line ends. */
export async function findLineEndTwin(store: Store, md5: string): Promise<string | undefined> {
  const statement = sql`SELECT md5 FROM beatmaps WHERE lf_md5 = ${md5} OR crlf_md5 = ${md5} LIMIT 1`;
  return (await first<{ md5: string }>(store, statement))?.md5;
}

/** Two ranges rather than `<>`, so that the index answers at once when nothing is stale. */
export function ratedOtherwise(calculators: string): Sql {
  return sql`(calculators < ${calculators} OR calculators > ${calculators})`;
}

export function findStaleBeatmaps(store: Store, calculators: string, limit: number): Promise<StoredBeatmap[]> {
  return selectBeatmaps(store, sql`WHERE ${ratedOtherwise(calculators)} LIMIT ${limit}`);
}

export const sortTitle = (facts: BeatmapFacts): string =>
  (facts.title || facts.titleUnicode).slice(0, 64).toLowerCase();

/** A map that is stored already stays as it is. The statement gives a row only for a new one. */
export function insertBeatmap(map: NewBeatmap, status: Status, hidden = false): Sql {
  const { facts, ratings } = map;
  return sql`INSERT INTO beatmaps (md5, sha256, lf_md5, crlf_md5, mode, online_id, sort_title, search_text, facts,
      status, hidden, ratings, calculators, current_stars, rosu_stars)
    VALUES (${map.md5}, ${map.sha256}, ${map.lfMd5}, ${map.crlfMd5}, ${facts.mode}, ${facts.beatmapId},
      ${sortTitle(facts)}, ${searchText(facts)}, ${JSON.stringify(facts)}, ${status}, ${hidden},
      ${JSON.stringify(ratings)}, ${map.calculators}, ${ratings.current.difficulty.stars}, ${ratings.rosu.difficulty.stars})
    ON CONFLICT (md5) DO NOTHING RETURNING md5`;
}

export function updateRatings(md5: string, { ratings, calculators }: Ratings): Sql {
  return sql`UPDATE beatmaps SET ratings = ${JSON.stringify(ratings)}, calculators = ${calculators},
    current_stars = ${ratings.current.difficulty.stars}, rosu_stars = ${ratings.rosu.difficulty.stars} WHERE md5 = ${md5}`;
}

/** Gives no row, and changes nothing, if it would hide the last visible map of a set. */
export function updateStanding(md5: string, { status, hidden }: { status?: Status; hidden?: boolean }): Sql {
  const lastVisible = sql`SELECT 1 FROM set_beatmaps mine WHERE mine.md5 = ${md5} AND NOT EXISTS (
    SELECT 1 FROM set_beatmaps sibling JOIN beatmaps other USING (md5)
    WHERE sibling.set_id = mine.set_id AND other.md5 <> ${md5} AND NOT other.hidden)`;
  return sql`UPDATE beatmaps SET status = coalesce(${status ?? null}, status), hidden = coalesce(${hidden ?? null}, hidden)
    WHERE md5 = ${md5} AND NOT (${hidden === true} AND EXISTS (${lastVisible})) RETURNING md5`;
}

/** An edit that was uploaded beforehand is pending. A status that an admin gave stays. */
export function markLocallyModified(md5: string): Sql {
  return sql`UPDATE beatmaps SET status = 'locallyModified' WHERE md5 = ${md5} AND status = 'pending'`;
}

/** Unlists those of the maps that no set holds. Their files stay in R2, for the scores that were set on them. */
export function retireBeatmaps(md5s: readonly string[]): Sql {
  return sql`DELETE FROM beatmaps WHERE md5 IN ${anyOf(md5s)}
    AND NOT EXISTS (SELECT 1 FROM set_beatmaps WHERE set_beatmaps.md5 = beatmaps.md5)`;
}

/** Removes maps with their files, from every set and collection. */
export function deleteBeatmaps(md5s: readonly string[]): Sql[] {
  return [
    markGarbage("beatmaps", anyOf(md5s)),
    sql`DELETE FROM set_beatmaps WHERE md5 IN ${anyOf(md5s)}`,
    sql`DELETE FROM collection_beatmaps WHERE md5 IN ${anyOf(md5s)}`,
    retireBeatmaps(md5s),
  ];
}

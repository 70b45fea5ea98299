import type { CalculatorName } from "../engine/difficulty/calculator.ts";
import type { Replay } from "../engine/formats/replay.ts";
import type { Mode } from "../engine/mode.ts";
import type { Mod } from "../engine/mods/mod.ts";
import type { Rules } from "../engine/runner/rules/index.ts";
import type { Verification } from "../engine/verification/verify.ts";
import { type CalculatorId, ratedOtherwise } from "./beatmaps.ts";
import { markGarbage } from "./garbage.ts";
import { type Page, type PageRequest, pageOf, readCursor } from "./page.ts";
import { all, type Sql, sql, when } from "./sql.ts";
import type { Store } from "./store.ts";

/** Stored as JSON, so a change here needs a migration. */
export interface ScoreResult extends Omit<Verification, "judgements"> {
  /** Of the upload. */
  format: Replay["format"];
  player: string;
  engineVersion: number;
  /** Whole, even for a preset, so that a score does not change with a preset. */
  rules: Rules | null;
  submittedAt: number;
}

export interface ScoreRating {
  calculator: CalculatorId;
  /** Null where the play earns none. */
  pp: number | null;
  ppIfFc: number | null;
  stars: number | null;
}

export interface StoredScore {
  id: string;
  md5: string;
  /** The SHA-256 of the upload. */
  replay: string;
  board: string;
  result: ScoreResult;
  performances: Record<CalculatorName, ScoreRating>;
  /** The versions that gave `performances`. */
  calculators: string;
}

export interface Board {
  md5: string;
  mode: Mode;
  lazer: boolean;
  /** A digest of the rules, or empty for none. */
  rules: string;
}

type Numbered = StoredScore & { seq: number };

export const boardKey = ({ md5, mode, lazer, rules }: Board): string =>
  `${md5}/${mode}/${lazer ? "lazer" : "stable"}/${rules}`;

const modsKey = (mods: readonly Mod[]): string =>
  mods
    .map((mod) => mod.acronym)
    .sort()
    .join();

async function selectScores(store: Store, rest: Sql): Promise<Numbered[]> {
  const rows = await all<Omit<Numbered, "result" | "performances"> & { result: string; performances: string }>(
    store,
    sql`SELECT seq, id, md5, replay, board, result, performances, calculators FROM scores s ${rest}`,
  );
  return rows.map((row) => ({ ...row, result: JSON.parse(row.result), performances: JSON.parse(row.performances) }));
}

export async function findScore(store: Store, id: string): Promise<StoredScore | undefined> {
  return (await selectScores(store, sql`WHERE id = ${id}`))[0];
}

export function findStaleScores(store: Store, calculators: string, limit: number): Promise<StoredScore[]> {
  return selectScores(store, sql`WHERE ${ratedOtherwise(calculators)} LIMIT ${limit}`);
}

/** Every score, oldest first. */
export async function listScores(store: Store, { limit, cursor }: PageRequest): Promise<Page<StoredScore>> {
  const [after] = readCursor(cursor, [0]);
  const scores = await selectScores(store, sql`WHERE seq > ${after} ORDER BY seq LIMIT ${limit + 1}`);
  return pageOf(scores, limit, (score) => [score.seq]);
}

/** Each player's best, highest first. Of equal scores the earlier ranks higher. `mods` must match exactly. */
export async function leaderboard(
  store: Store,
  board: Board,
  { mods, limit, cursor }: PageRequest & { mods?: readonly Mod[] },
): Promise<Page<StoredScore & { position: number }>> {
  const [total, seq, position] = readCursor(cursor, [Number.MAX_SAFE_INTEGER, 0, 0]);
  const scores = await selectScores(
    store,
    sql`WHERE ranked AND board = ${boardKey(board)} ${when(mods, (mods) => sql`AND mods = ${modsKey(mods)}`)}
        AND total_score <= ${total} AND (total_score < ${total} OR seq > ${seq})
        AND NOT EXISTS (SELECT 1 FROM scores better INDEXED BY scores_by_player
          WHERE better.ranked AND better.board = s.board AND better.player = s.player
            ${when(mods, () => sql`AND better.mods = s.mods`)}
            AND better.total_score >= s.total_score AND (better.total_score > s.total_score OR better.seq < s.seq))
      ORDER BY total_score DESC, seq LIMIT ${limit + 1}`,
  );
  const placed = scores.map((score, index) => ({ ...score, position: position + index + 1 }));
  return pageOf(placed, limit, (score) => [score.result.score.totalScore, score.seq, score.position]);
}

/** A play that is stored already stays as it is. The statement gives a row only for a new one. */
export function insertScore({ id, md5, replay, board, result, performances, calculators }: StoredScore): Sql {
  // The game's names ignore case.
  const player = result.player.toLowerCase();
  return sql`INSERT INTO scores (id, replay, md5, board, player, mods, total_score, ranked, result, performances, calculators)
    VALUES (${id}, ${replay}, ${md5}, ${board}, ${player}, ${modsKey(result.setup.mods)}, ${result.score.totalScore},
      ${result.ranked}, ${JSON.stringify(result)}, ${JSON.stringify(performances)}, ${calculators})
    ON CONFLICT (id) DO NOTHING RETURNING id`;
}

export function updatePerformances({ id, performances, calculators }: StoredScore): Sql {
  return sql`UPDATE scores SET performances = ${JSON.stringify(performances)}, calculators = ${calculators} WHERE id = ${id}`;
}

export function updateResult({ id, result }: StoredScore): Sql {
  return sql`UPDATE scores SET result = ${JSON.stringify(result)}, total_score = ${result.score.totalScore},
    ranked = ${result.ranked} WHERE id = ${id}`;
}

export function deleteScore({ id, replay }: StoredScore): Sql[] {
  return [markGarbage("replays", sql`(SELECT ${replay})`), sql`DELETE FROM scores WHERE id = ${id}`];
}

import type { CalculatorName } from "../engine/difficulty/calculator.ts";
import type { Mode } from "../engine/mode.ts";
import { type Status, type StoredBeatmap, selectBeatmaps, sortTitle } from "./beatmaps.ts";
import { type Page, type PageRequest, pageOf, readCursor } from "./page.ts";
import { matchExpression } from "./search-text.ts";
import { sql, when } from "./sql.ts";
import type { Store } from "./store.ts";

export const SORTS = ["newest", "oldest", "stars", "-stars", "title", "-title"] as const;

export interface Search extends PageRequest {
  q?: string;
  mode?: Mode;
  status?: Status;
  minStars?: number;
  maxStars?: number;
  sort: (typeof SORTS)[number];
  calculator: CalculatorName;
}

const STARS = { current: sql`b.current_stars`, rosu: sql`b.rosu_stars` };

/** Finds visible maps. Each page starts from its cursor in an index, so a late one costs no more than the first. */
export async function searchBeatmaps(store: Store, search: Search): Promise<Page<StoredBeatmap>> {
  const { q = "", mode, status, minStars, maxStars, sort, calculator, limit, cursor } = search;
  const match = matchExpression(q);
  if (match === null && q.trim() !== "") return { items: [], nextCursor: null };

  const stars = STARS[calculator];
  // Ordered by the index's own row id, a full-text search stops at the end of the page.
  const seq = match ? sql`beatmap_search.rowid` : sql`b.seq`;
  const column = sort.endsWith("stars") ? stars : sort.endsWith("title") ? sql`b.sort_title` : null;
  const [direction, beyond] = sort === "newest" || sort[0] === "-" ? [sql`DESC`, sql`<`] : [sql`ASC`, sql`>`];
  const [value, lastSeq] = readCursor(cursor, [sort.endsWith("title") ? "" : 0, 0]);
  const after = column ? sql`(${column}, b.seq) ${beyond} (${value}, ${lastSeq})` : sql`${seq} ${beyond} ${lastSeq}`;

  const maps = await selectBeatmaps(
    store,
    sql`WHERE NOT b.hidden
        ${when(match, (match) => sql`AND beatmap_search MATCH ${match}`)}
        ${when(mode, (mode) => sql`AND b.mode = ${mode}`)}
        ${when(status, (status) => sql`AND b.status = ${status}`)}
        ${when(minStars, (minStars) => sql`AND ${stars} >= ${minStars}`)}
        ${when(maxStars, (maxStars) => sql`AND ${stars} <= ${maxStars}`)}
        ${when(cursor, () => sql`AND ${after}`)}
      ORDER BY ${when(column, (column) => sql`${column} ${direction},`)} ${seq} ${direction} LIMIT ${limit + 1}`,
    match ? sql`beatmap_search CROSS JOIN beatmaps b ON b.seq = beatmap_search.rowid` : undefined,
  );
  return pageOf(maps, limit, (map) => [
    sort.endsWith("title") ? sortTitle(map.facts) : map.ratings[calculator].difficulty.stars,
    map.seq,
  ]);
}

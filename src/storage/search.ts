import type { CalculatorName } from "../engine/difficulty/calculator.ts";
import type { Mode } from "../engine/mode.ts";
import { type Status, type StoredBeatmap, selectBeatmaps, sortTitle } from "./beatmaps.ts";
import { type Page, type PageRequest, pageOf, readCursor } from "./page.ts";
import { matchExpression } from "./search-text.ts";
import { first, type Sql, sql, when } from "./sql.ts";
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

interface SortKey {
  column: Sql;
  index: Sql;
  of(map: StoredBeatmap): string | number;
  /** Of the type of its values. */
  blank: string | number;
}

const starsKey = (calculator: CalculatorName, column: Sql, index: Sql): SortKey => ({
  column,
  index,
  of: (map) => map.ratings[calculator].difficulty.stars,
  blank: 0,
});

const STARS = {
  current: starsKey("current", sql`b.current_stars`, sql`beatmaps_by_current_stars`),
  rosu: starsKey("rosu", sql`b.rosu_stars`, sql`beatmaps_by_rosu_stars`),
};

const TITLE: SortKey = {
  column: sql`b.sort_title`,
  index: sql`beatmaps_by_title`,
  of: (map) => sortTitle(map.facts),
  blank: "",
};

function filtersOf({ mode, status, minStars, maxStars, calculator, sort }: Search): Sql {
  // The plus keeps SQLite from reading a whole range of stars in order to sort it by something else.
  const stars = sort.endsWith("stars") ? STARS[calculator].column : sql`+${STARS[calculator].column}`;
  return sql`NOT b.hidden
    ${when(mode, (mode) => sql`AND b.mode = ${mode}`)}
    ${when(status, (status) => sql`AND b.status = ${status}`)}
    ${when(minStars, (least) => sql`AND ${stars} >= ${least}`)}
    ${when(maxStars, (most) => sql`AND ${stars} <= ${most}`)}`;
}

/** Up to this many matches are read and sorted. More are found sooner by walking the sort's index. */
const MAX_SORTED_MATCHES = 250;

async function isCommon(store: Store, match: string): Promise<boolean> {
  return (
    (await first(store, sql`SELECT 1 FROM beatmap_search(${match}) LIMIT 1 OFFSET ${MAX_SORTED_MATCHES}`)) !== undefined
  );
}

/** Finds visible maps. A page comes from an index in the order asked for, so a late one costs no more than the first. */
export async function searchBeatmaps(store: Store, search: Search): Promise<Page<StoredBeatmap>> {
  const { q = "", sort, calculator, limit, cursor } = search;
  const match = matchExpression(q);
  if (match === null && q.trim() !== "") return { items: [], nextCursor: null };

  const key = sort.endsWith("stars") ? STARS[calculator] : sort.endsWith("title") ? TITLE : null;
  const [direction, beyond] = sort === "newest" || sort[0] === "-" ? [sql`DESC`, sql`<`] : [sql`ASC`, sql`>`];
  const orderBy = (seq: Sql): Sql =>
    sql`ORDER BY ${when(key, ({ column }) => sql`${column} ${direction},`)} ${seq} ${direction}`;
  const [value, lastSeq] = readCursor(cursor, [key?.blank ?? 0, 0]);

  const walksWords = match !== null && !(key && (await isCommon(store, match)));
  const seq = walksWords ? sql`beatmap_search.rowid` : sql`b.seq`;
  const source = walksWords
    ? sql`beatmap_search(${match}) CROSS JOIN beatmaps b ON b.seq = ${seq}`
    : sql`beatmaps b ${when(key, ({ index }) => sql`INDEXED BY ${index}`)}`;
  const after = key ? sql`(${key.column}, b.seq) ${beyond} (${value}, ${lastSeq})` : sql`${seq} ${beyond} ${lastSeq}`;
  const page = sql`SELECT b.seq FROM ${source} WHERE ${filtersOf(search)}
    ${when(walksWords ? null : match, (words) => sql`AND +b.seq IN (SELECT rowid FROM beatmap_search(${words}))`)}
    ${when(cursor, () => sql`AND ${after}`)}
    ${orderBy(seq)} LIMIT ${limit + 1}`;

  const maps = await selectBeatmaps(store, sql`WHERE b.seq IN (${page}) ${orderBy(sql`b.seq`)}`);
  return pageOf(maps, limit, (map) => [key?.of(map) ?? 0, map.seq]);
}

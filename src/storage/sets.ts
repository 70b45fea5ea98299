import { type StoredBeatmap, selectBeatmaps } from "./beatmaps.ts";
import { deleteSetFiles } from "./set-files.ts";
import { all, anyOf, first, type Sql, sql } from "./sql.ts";
import type { Store } from "./store.ts";

export interface SetNames {
  title: string;
  artist: string;
  creator: string;
}

export interface StoredSet extends SetNames {
  id: string;
}

/** A map's place in a set. The keys are those of the files that it names. */
export interface Member {
  md5: string;
  path: string;
  audioKey: string | null;
  backgroundKey: string | null;
}

export function findSet(store: Store, id: string): Promise<StoredSet | undefined> {
  return first(store, sql`SELECT id, title, artist, creator FROM sets WHERE id = ${id}`);
}

/** The first set that holds all of these maps, which must be distinct. */
export async function findSetHolding(store: Store, md5s: readonly string[]): Promise<string | undefined> {
  const statement = sql`SELECT set_id AS id FROM set_beatmaps WHERE md5 IN ${anyOf(md5s)}
    GROUP BY set_id HAVING count(*) = ${md5s.length} ORDER BY min(seq) LIMIT 1`;
  return (await first<{ id: string }>(store, statement))?.id;
}

export function findMembers(store: Store, setId: string): Promise<Member[]> {
  const columns = sql`md5, path, audio_key AS audioKey, background_key AS backgroundKey`;
  return all(store, sql`SELECT ${columns} FROM set_beatmaps WHERE set_id = ${setId} ORDER BY seq`);
}

/** Every set that holds one of the maps, and the map's path in it. */
export function findPlaces(store: Store, md5s: readonly string[]): Promise<{ setId: string; path: string }[]> {
  return all(store, sql`SELECT set_id AS setId, path FROM set_beatmaps WHERE md5 IN ${anyOf(md5s)}`);
}

const membersOf = (setId: string): Sql => sql`(SELECT md5 FROM set_beatmaps WHERE set_id = ${setId})`;

export function findSetBeatmaps(store: Store, setId: string): Promise<StoredBeatmap[]> {
  return selectBeatmaps(store, sql`WHERE b.md5 IN ${membersOf(setId)} ORDER BY b.current_stars, b.seq`);
}

export function insertSet({ id, title, artist, creator }: StoredSet): Sql {
  return sql`INSERT OR IGNORE INTO sets VALUES (${id}, ${title}, ${artist}, ${creator}) RETURNING id`;
}

export function renameSet({ id, title, artist, creator }: StoredSet): Sql {
  return sql`UPDATE sets SET title = ${title}, artist = ${artist}, creator = ${creator} WHERE id = ${id}`;
}

/** A map that is in the set already keeps its place. */
export function putMember(setId: string, { md5, path, audioKey, backgroundKey }: Member): Sql {
  return sql`INSERT INTO set_beatmaps (set_id, md5, path, audio_key, background_key)
    VALUES (${setId}, ${md5}, ${path}, ${audioKey}, ${backgroundKey}) ON CONFLICT (set_id, md5)
    DO UPDATE SET path = excluded.path, audio_key = excluded.audio_key, background_key = excluded.background_key`;
}

export function removeMembers(setId: string, md5s: readonly string[]): Sql {
  return sql`DELETE FROM set_beatmaps WHERE set_id = ${setId} AND md5 IN ${anyOf(md5s)}`;
}

export function unhideSet(setId: string): Sql {
  return sql`UPDATE beatmaps SET hidden = 0 WHERE md5 IN ${membersOf(setId)}`;
}

/** After a removal: a set always shows a map, so one that has only hidden ones left shows them all. */
export function keepSetVisible(setId: string): Sql {
  return sql`${unhideSet(setId)} AND NOT EXISTS (SELECT 1 FROM beatmaps WHERE md5 IN ${membersOf(setId)} AND NOT hidden)`;
}

/** Removes a set and its files, if it holds no map. */
export function deleteSetIfEmpty(setId: string): Sql[] {
  const empty = sql`NOT EXISTS ${membersOf(setId)}`;
  return [
    ...deleteSetFiles(sql`set_id = ${setId} AND ${empty}`),
    sql`DELETE FROM sets WHERE id = ${setId} AND ${empty}`,
  ];
}

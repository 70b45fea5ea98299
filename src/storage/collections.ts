import { type Page, type PageRequest, pageOf, readCursor } from "./page.ts";
import { all, type Sql, sql } from "./sql.ts";
import type { Store } from "./store.ts";

export interface Collection {
  id: string;
  name: string;
  beatmapMd5s: string[];
}

type Row = Omit<Collection, "beatmapMd5s"> & { seq: number; md5s: string };

function selectCollections(store: Store, rest: Sql): Promise<Row[]> {
  const md5s = sql`SELECT md5 FROM collection_beatmaps WHERE collection_id = c.id ORDER BY position`;
  return all(
    store,
    sql`SELECT seq, id, name, (SELECT json_group_array(md5) FROM (${md5s})) AS md5s FROM collections c ${rest}`,
  );
}

const fromRow = ({ id, name, md5s }: Row): Collection => ({ id, name, beatmapMd5s: JSON.parse(md5s) });

export async function findCollection(store: Store, id: string): Promise<Collection | undefined> {
  return (await selectCollections(store, sql`WHERE id = ${id}`)).map(fromRow)[0];
}

export async function listCollections(store: Store, { limit, cursor }: PageRequest): Promise<Page<Collection>> {
  const [after] = readCursor(cursor, [0]);
  const rows = await selectCollections(store, sql`WHERE seq > ${after} ORDER BY seq LIMIT ${limit + 1}`);
  const page = pageOf(rows, limit, (row) => [row.seq]);
  return { ...page, items: page.items.map(fromRow) };
}

export function putCollection({ id, name, beatmapMd5s }: Collection): Sql[] {
  return [
    sql`INSERT INTO collections (id, name) VALUES (${id}, ${name}) ON CONFLICT (id) DO UPDATE SET name = excluded.name`,
    sql`DELETE FROM collection_beatmaps WHERE collection_id = ${id}`,
    sql`INSERT OR IGNORE INTO collection_beatmaps SELECT ${id}, value, key FROM json_each(${JSON.stringify(beatmapMd5s)})`,
  ];
}

export function deleteCollection(id: string): Sql[] {
  return [
    sql`DELETE FROM collection_beatmaps WHERE collection_id = ${id}`,
    sql`DELETE FROM collections WHERE id = ${id}`,
  ];
}

/** Collections follow an updated map to its new MD5. */
export function moveInCollections(from: string, to: string): Sql {
  return sql`UPDATE OR REPLACE collection_beatmaps SET md5 = ${to} WHERE md5 = ${from}`;
}

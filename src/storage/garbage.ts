import { type Folder, keyOf } from "./objects.ts";
import { all, anyOf, commit, type Sql, sql } from "./sql.ts";
import { guarded, StorageError, type Store } from "./store.ts";

/** The most that one call to R2 deletes. */
const SWEEP_SIZE = 1000;

/** Lists the objects that `names`, a subquery with one column, selects. It goes before the delete of their rows. */
export function markGarbage(folder: Folder, names: Sql): Sql {
  return sql`INSERT OR IGNORE INTO garbage (folder, name) SELECT ${folder}, * FROM ${names}`;
}

/** Deletes listed objects that no row names any more. */
export async function sweepGarbage(store: Store): Promise<void> {
  const rows = await all<{ id: number; folder: Folder; name: string; used: number }>(
    store,
    sql`SELECT rowid AS id, folder, name, CASE folder
          WHEN 'beatmaps' THEN EXISTS (SELECT 1 FROM beatmaps WHERE md5 = name)
          WHEN 'files' THEN EXISTS (SELECT 1 FROM set_files WHERE blob = name)
          ELSE EXISTS (SELECT 1 FROM scores WHERE replay = name) END AS used
        FROM garbage LIMIT ${SWEEP_SIZE}`,
  );
  if (rows.length === 0) return;
  const keys = rows.filter((row) => !row.used).map((row) => keyOf(row.folder, row.name));
  if (keys.length > 0) await guarded("R2", () => store.bucket.delete(keys));
  await commit(store, [sql`DELETE FROM garbage WHERE rowid IN ${anyOf(rows.map((row) => row.id))}`]);
}

/**
 * Commits a change that removes files, then deletes them. The change holds once it is committed, so a failure to delete
 * is no failure of the request: the next sweep catches up.
 */
export async function commitAndSweep(store: Store, statements: readonly Sql[]): Promise<unknown[][]> {
  const results = await commit(store, statements);
  try {
    await sweepGarbage(store);
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
  }
  return results;
}

import { isVideo, pathKey, type SetFile } from "../engine/formats/osz.ts";
import { collectBytes, concatBytes } from "../engine/formats/zip/byte-source.ts";
import { OWN_SET } from "./beatmaps.ts";
import { sha256Of, sha256OfChunks } from "./digest.ts";
import { markGarbage } from "./garbage.ts";
import { putObject, readObject, streamBlob } from "./objects.ts";
import { all, first, type Sql, sql, when } from "./sql.ts";
import type { Store } from "./store.ts";

/** A range of the R2 object `blob`. */
export interface StoredFile {
  path: string;
  blob: string;
  offset: number;
  size: number;
}

/** A set can hold thousands of hit sounds. Files below this size share an object, or each would cost a request. */
const PACKED_BELOW_BYTES = 256 * 1024;
const PACK_BYTES = 2 * 1024 * 1024;
/** Larger files are unpacked twice, to hash and to store, rather than held. */
const HELD_BYTES = 4 * 1024 * 1024;
const ROWS_PER_STATEMENT = 500;

/** A video keeps an object to itself, so that deleting it frees its space. */
const isPacked = ({ path, size }: Pick<SetFile, "path" | "size">): boolean =>
  size < PACKED_BELOW_BYTES && !isVideo(path);

async function putHeld(store: Store, bytes: Uint8Array): Promise<string> {
  const blob = await sha256Of(bytes);
  await putObject(store, "files", blob, bytes);
  return blob;
}

async function putAlone(store: Store, file: SetFile): Promise<string> {
  if (file.size <= HELD_BYTES) return putHeld(store, await collectBytes(file.chunks()));
  const blob = await sha256OfChunks(file.chunks());
  await putObject(store, "files", blob, file);
  return blob;
}

/** Writes a set's files to R2. `onError` may rethrow; if it does not, that file is left out. */
export async function putSetFiles(
  store: Store,
  files: readonly SetFile[],
  onError: (file: SetFile, error: unknown) => void,
): Promise<StoredFile[]> {
  const stored: StoredFile[] = [];
  const pack: { path: string; offset: number; bytes: Uint8Array }[] = [];
  let packBytes = 0;
  const flush = async (): Promise<void> => {
    const blob = await putHeld(store, concatBytes(pack.map((file) => file.bytes)));
    for (const { path, offset, bytes } of pack.splice(0)) stored.push({ path, blob, offset, size: bytes.length });
    packBytes = 0;
  };

  for (const file of files) {
    try {
      if (isPacked(file)) {
        pack.push({ path: file.path, offset: packBytes, bytes: await collectBytes(file.chunks()) });
        packBytes += file.size;
      } else {
        stored.push({ path: file.path, blob: await putAlone(store, file), offset: 0, size: file.size });
      }
    } catch (error) {
      onError(file, error);
    }
    if (packBytes >= PACK_BYTES) await flush();
  }
  if (pack.length > 0) await flush();
  return stored;
}

/** Reads stored files in turn. Neighbours in a pack cost one request between them. */
export function fileReader(store: Store): (file: StoredFile) => AsyncIterable<Uint8Array> {
  let pack: { blob: string; bytes: Uint8Array } | undefined;
  return async function* (file) {
    if (!isPacked(file)) return yield* await streamBlob(store, file.blob, { offset: file.offset, length: file.size });
    if (pack?.blob !== file.blob) pack = { blob: file.blob, bytes: await readObject(store, "files", file.blob) };
    yield pack.bytes.slice(file.offset, file.offset + file.size);
  };
}

/** With `onlyIfNew`, these go before the set's own row: of two uploads at once, the second then adds no file. */
export function insertSetFiles(setId: string, files: readonly StoredFile[], { onlyIfNew = false } = {}): Sql[] {
  const rows = files.map(({ path, blob, offset, size }) => [pathKey(path), path, blob, offset, size, +isVideo(path)]);
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_STATEMENT) }, (_, index) => {
    const some = rows.slice(index * ROWS_PER_STATEMENT, (index + 1) * ROWS_PER_STATEMENT);
    return sql`INSERT OR IGNORE INTO set_files
      SELECT ${setId}, value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5
      FROM json_each(${JSON.stringify(some)})
      WHERE NOT (${onlyIfNew} AND EXISTS (SELECT 1 FROM sets WHERE sets.id = ${setId}))`;
  });
}

/** The last statement gives a row with the `size` of each file removed. */
export function deleteSetFiles(condition: Sql): Sql[] {
  return [
    markGarbage("files", sql`(SELECT DISTINCT blob FROM set_files WHERE ${condition})`),
    sql`DELETE FROM set_files WHERE ${condition} RETURNING size`,
  ];
}

export const deleteAllSetFiles = (setId: string): Sql[] => deleteSetFiles(sql`set_id = ${setId}`);

/** Of one set, or of all. */
export function deleteVideos(setId?: string): Sql[] {
  return deleteSetFiles(sql`video ${when(setId, (id) => sql`AND set_id = ${id}`)}`);
}

/** In an order that keeps each pack's files together. */
export function findSetFiles(store: Store, setId: string): Promise<StoredFile[]> {
  return all(
    store,
    sql`SELECT path, blob, offset, size FROM set_files WHERE set_id = ${setId} ORDER BY blob, offset, path`,
  );
}

export function findMapAsset(
  store: Store,
  md5: string,
  asset: "audio" | "background",
): Promise<StoredFile | undefined> {
  const key = asset === "audio" ? sql`own.audio_key` : sql`own.background_key`;
  return first(
    store,
    sql`SELECT f.path, f.blob, f.offset, f.size FROM beatmaps b ${OWN_SET}
      JOIN set_files f ON f.set_id = own.set_id AND f.path_key = ${key} WHERE b.md5 = ${md5}`,
  );
}

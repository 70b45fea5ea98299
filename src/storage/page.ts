import { fieldError } from "../engine/input-error.ts";

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export interface PageRequest {
  limit: number;
  cursor?: string;
}

type CursorValue = string | number;

/** Makes a page of rows that were fetched with `LIMIT limit + 1`. A cursor holds the sort key of a page's last row. */
export function pageOf<Row>(rows: Row[], limit: number, keyOf: (row: Row) => CursorValue[]): Page<Row> {
  if (rows.length <= limit) return { items: rows, nextCursor: null };
  const key = btoa(encodeURIComponent(JSON.stringify(keyOf(rows[limit - 1]))));
  return { items: rows.slice(0, limit), nextCursor: key.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") };
}

/** Reads a cursor whose values have the same types as those of `start`, which stands in for a missing one. */
export function readCursor<Key extends CursorValue[]>(cursor: string | undefined, start: [...Key]): Key {
  if (cursor === undefined) return start;
  try {
    const key = JSON.parse(decodeURIComponent(atob(cursor.replaceAll("-", "+").replaceAll("_", "/"))));
    if (key.length === start.length && start.every((value, index) => typeof value === typeof key[index])) return key;
  } catch {
    // Refused below, like a cursor of another list.
  }
  throw fieldError("invalid_parameter", "cursor", "The cursor is not one of this list's. Pass nextCursor as it came.");
}

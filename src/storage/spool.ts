import { type ByteSource, concatBytes, memorySource } from "../engine/formats/zip/byte-source.ts";
import { readKey } from "./objects.ts";
import { guarded, type Store } from "./store.ts";

const FOLDER = "uploads/";
/** R2 wants all parts but the last of one size, and at least 5 MiB. */
const PART_BYTES = 6 * 1024 * 1024;
const WINDOW_BYTES = 2 * 1024 * 1024;
const ABANDONED_AFTER_MS = 3_600_000;

/** Reads a window at a time, so that thousands of small neighbouring reads cost few requests. */
function windowedSource(store: Store, key: string, size: number): ByteSource {
  let window: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array() };
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const end = Math.min(size, offset + length);
    if (offset >= end) return new Uint8Array();
    if (offset < window.start || end > window.start + window.bytes.length) {
      const range = { offset, length: Math.min(size - offset, Math.max(length, WINDOW_BYTES)) };
      window = { start: offset, bytes: await readKey(store, key, range) };
    }
    // A copy, so that a small piece does not keep the whole window alive.
    return window.bytes.slice(offset - window.start, end - window.start);
  };
  return { size, read };
}

/**
 * Takes in an archive, which may be nearly as large as the isolate's memory. A small one is held; a large one goes to
 * a temporary R2 object and is read back by range.
 */
export class Spool {
  readonly #store: Store;
  readonly #parts: R2UploadedPart[] = [];
  #upload: R2MultipartUpload | undefined;
  #completed = false;
  readonly #held: Uint8Array[] = [];
  #size = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  async write(chunk: Uint8Array): Promise<void> {
    const room = (this.#parts.length + 1) * PART_BYTES - this.#size;
    this.#held.push(chunk.subarray(0, room));
    this.#size += Math.min(room, chunk.length);
    if (chunk.length <= room) return;
    await this.#sendPart(concatBytes(this.#held.splice(0)));
    await this.write(chunk.subarray(room));
  }

  async close(): Promise<ByteSource> {
    const rest = concatBytes(this.#held.splice(0));
    const upload = this.#upload;
    if (!upload) return memorySource(rest);
    await this.#sendPart(rest);
    await guarded("R2", () => upload.complete(this.#parts));
    this.#completed = true;
    return windowedSource(this.#store, upload.key, this.#size);
  }

  /** Never fails: what it leaves behind, {@link removeAbandonedSpools} removes. */
  async discard(): Promise<void> {
    if (!this.#upload) return;
    await Promise.allSettled([this.#completed ? this.#store.bucket.delete(this.#upload.key) : this.#upload.abort()]);
  }

  #sendPart(bytes: Uint8Array): Promise<void> {
    return guarded("R2", async () => {
      this.#upload ??= await this.#store.bucket.createMultipartUpload(FOLDER + crypto.randomUUID());
      this.#parts.push(await this.#upload.uploadPart(this.#parts.length + 1, bytes));
    });
  }
}

export function removeAbandonedSpools(store: Store): Promise<void> {
  return guarded("R2", async () => {
    const { objects } = await store.bucket.list({ prefix: FOLDER });
    const abandoned = objects.filter((object) => Date.now() - object.uploaded.getTime() > ABANDONED_AFTER_MS);
    if (abandoned.length > 0) await store.bucket.delete(abandoned.map((object) => object.key));
  });
}

import { Zip, ZipDeflate, ZipPassThrough } from "fflate";

export interface FileToZip {
  path: string;
  /** Audio, pictures and video gain nothing from it. */
  compress: boolean;
  chunks(): AsyncIterable<Uint8Array>;
}

/** One date for every entry, so that the same files give the same archive. */
const ENTRY_DATE = new Date(2007, 8, 16);

/** Writes a zip piece by piece, reading each file only as the output is taken. */
export async function* zipChunks(files: Iterable<FileToZip>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) written.push(chunk);
  });
  for (const file of files) {
    const entry = file.compress ? new ZipDeflate(file.path) : new ZipPassThrough(file.path);
    entry.mtime = ENTRY_DATE;
    zip.add(entry);
    for await (const chunk of file.chunks()) {
      entry.push(chunk);
      yield* written.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* written;
}

import { createReadStream, type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { isVideo } from "../engine/formats/osz.ts";
import { collectBytes } from "../engine/formats/zip/byte-source.ts";
import { zipChunks } from "../engine/formats/zip/write.ts";
import { checkLimit, LIMITS } from "../engine/limits.ts";

/** One upload: a file, or a set's folder. */
export interface Source {
  path: string;
  read(): Promise<{ file: File; withoutVideos?: boolean }>;
}

const MAP_FILE = /\.(?:osu|osz|olz|beatscript)$/i;
const OSU_FILE = /\.osu$/i;
const AUDIO_FILE = /\.(?:mp3|ogg|wav)$/i;
/** Leaves room for the archive's own records and the form around it. */
const SET_BYTES = LIMITS.bodyBytes * 0.97;

export function readUpload(path: string): File {
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`);
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Error(`${path} is a folder. Name a file, or use beatproof import.`);
  checkLimit("bodyBytes", stats.size, "The file's size in bytes");
  return new File([readFileSync(path)], basename(path));
}

const pathOf = (entry: Dirent): string => join(entry.parentPath, entry.name);

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(pathOf)
    .sort();

async function zipFolder(folder: string): ReturnType<Source["read"]> {
  const sizeOf = (files: string[]): number => files.reduce((sum, file) => sum + statSync(file).size, 0);
  const all = filesUnder(folder);
  const kept = sizeOf(all) > SET_BYTES ? all.filter((file) => !isVideo(file)) : all;
  checkLimit("bodyBytes", sizeOf(kept), "The folder's size in bytes");
  const entries = kept.map((file) => ({
    path: relative(folder, file).replaceAll("\\", "/"),
    compress: false,
    chunks: () => createReadStream(file),
  }));
  const bytes = (await collectBytes(zipChunks(entries))) as Uint8Array<ArrayBuffer>;
  return { file: new File([bytes], `${basename(folder)}.osz`), withoutVideos: kept.length < all.length };
}

/** A set's folder holds its maps itself, and either their song or maps of one title. Other maps are just neighbours. */
function isSetFolder(folder: string, files: string[]): boolean {
  const maps = files.filter((file) => OSU_FILE.test(file));
  if (maps.length === 0 || filesUnder(folder).filter((file) => MAP_FILE.test(file)).length > maps.length) return false;
  const titleOf = (file: string): string | undefined => /^Title *:(.*)/m.exec(readFileSync(file, "latin1"))?.[1];
  return files.some((file) => AUDIO_FILE.test(file)) || new Set(maps.map(titleOf)).size === 1;
}

const fileSource = (path: string): Source => ({ path, read: async () => ({ file: readUpload(path) }) });

/** What to upload for a path: the file, or every set and map under the folder. */
export function sourcesAt(path: string): Source[] {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [fileSource(path)];
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const files = entries.filter((entry) => !entry.isDirectory()).map(pathOf);
    if (isSetFolder(path, files)) return [{ path, read: () => zipFolder(path) }];
    const below = entries.filter((entry) => entry.isDirectory()).flatMap((entry) => sourcesAt(pathOf(entry)));
    return [...files.filter((file) => MAP_FILE.test(file)).map(fileSource), ...below];
  } catch (error) {
    // A folder that cannot be read is reported in its turn, and the rest go on.
    return [{ path, read: () => Promise.reject(error) }];
  }
}

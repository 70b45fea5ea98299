import { setTimeout as sleep } from "node:timers/promises";
import { BeatproofError, type Client, type Imported } from "../client/index.ts";
import { CONNECTION_OPTIONS, withService } from "./connect.ts";
import { type Source, sourcesAt } from "./files.ts";
import { readArguments } from "./options.ts";
import { print, showProgress } from "./output.ts";

interface Summary {
  sets: number;
  /** Each map that is now stored, whether or not it was before. */
  beatmaps: { md5: string; title: string; version: string }[];
  skipped: { file: string; code: string; detail: string }[];
}

const ATTEMPTS = 4;

/** Waits as long as the service asks when it is throttling or its storage is down. */
async function upload(api: Client, file: File): Promise<Imported> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await api.uploadBeatmap({ file });
    } catch (error) {
      if (!(error instanceof BeatproofError && error.retryAfter && attempt < ATTEMPTS)) throw error;
      await sleep(error.retryAfter * 1000);
    }
  }
}

async function importSource(api: Client, { path, read }: Source, summary: Summary): Promise<void> {
  const skip = (code: string, detail: string, file = path): number => summary.skipped.push({ file, code, detail });
  const content = await read().catch((error: Error) => void skip("unreadable", error.message));
  if (!content) return;
  try {
    const { set, beatmaps, skipped } = await upload(api, content.file);
    if (set) summary.sets++;
    summary.beatmaps.push(...beatmaps.map(({ md5, title, version }) => ({ md5, title, version })));
    for (const { file, code, detail } of skipped) skip(code, detail, `${path}/${file}`);
    if (content.withoutVideos) skip("too_large", "Its videos were left out, to fit the limit on an upload.");
  } catch (error) {
    // Without a key or a service, every further file would fail the same way.
    if (!(error instanceof BeatproofError) || error.status === 401) throw error;
    skip(error.code, error.message);
  }
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export async function importPaths(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, CONNECTION_OPTIONS);
  if (positionals.length === 0) throw new Error("Name the files or folders to import. See beatproof --help.");
  const sources = positionals.flatMap(sourcesAt);
  if (sources.length === 0)
    throw new Error(`No .osu, .osz, .olz or .beatscript file is under ${positionals.join(", ")}.`);

  await withService(values, { stores: true }, async (api, place) => {
    const summary: Summary = { sets: 0, beatmaps: [], skipped: [] };
    showProgress(0, sources.length);
    for (const [index, source] of sources.entries()) {
      await importSource(api, source, summary);
      showProgress(index + 1, sources.length);
    }
    const { sets, beatmaps, skipped } = summary;
    print(values.json, summary, () => [
      `Imported ${counted(beatmaps.length, "map")} and ${counted(sets, "set")} into ${place}. Skipped ${skipped.length}.`,
      ...skipped.map(({ file, detail }) => `  ${file}: ${detail}`),
    ]);
    if (beatmaps.length === 0) process.exitCode = 1;
  });
}

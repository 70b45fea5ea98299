import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe } from "vitest";

/** Other people's maps and replays, read in place and never committed. */
export const CORPUS = resolve(process.env.BEATPROOF_CORPUS ?? join(import.meta.dirname, "../../../shared/corpus"));

/** A suite that needs the corpus. Where it is absent the suite is skipped, and its body never runs. */
export function describeCorpus(name, body) {
  if (existsSync(CORPUS)) describe(name, body);
  else describe(name, (it) => it.skip("skipped: no corpus (set BEATPROOF_CORPUS)"));
}

export const corpusBytes = (path) => new Uint8Array(readFileSync(join(CORPUS, path)));

export const corpusJson = (path) => JSON.parse(new TextDecoder().decode(corpusBytes(path)));

/** Paths relative to the corpus. */
export const corpusFiles = (folder, ending = "") =>
  readdirSync(join(CORPUS, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

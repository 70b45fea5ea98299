import type { Metadata } from "../engine/beatmap.ts";

const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]/gu;
const MAX_TERMS = 16;

/**
 * Japanese and Chinese have no spaces between words, so each character is indexed as a word, and a query finds them as
 * a phrase. Apostrophes go, so that "dont" finds "Don't".
 */
function asWords(text: string): string {
  return text.normalize("NFKC").replace(/['’]/g, "").replace(UNSPACED_SCRIPTS, " $& ");
}

export function searchText({
  title,
  titleUnicode,
  artist,
  artistUnicode,
  creator,
  version,
  source,
  tags,
}: Metadata): string {
  const names = [...new Set([title, titleUnicode, artist, artistUnicode, creator, version, source, tags])];
  return asWords(names.join("\n"));
}

/** An FTS5 query for maps that hold every term, each as a prefix. It is null if `query` has no letter or digit. */
export function matchExpression(query: string): string | null {
  const phrases = query
    .split(/\s+/)
    .map((term) => asWords(term).match(/[\p{L}\p{N}\p{M}]+/gu))
    .filter((words) => words !== null)
    .slice(0, MAX_TERMS)
    .map((words) => `"${words.join(" ")}"*`);
  return phrases.length > 0 ? phrases.join(" ") : null;
}

import { closest } from "fastest-levenshtein";

/** Longer input is no misspelling, and comparing it would cost time. */
const COMPARED_LENGTH = 64;

/** The known name that a misspelt one most likely means. `known` must not be empty. */
export function nearestName(name: string, known: readonly string[]): string {
  const folded = known.map((candidate) => candidate.toLowerCase());
  const wanted = name.slice(0, COMPARED_LENGTH).toLowerCase();
  // An abbreviation such as "acc" is many edits from its meaning, so prefixes go first.
  const completions = wanted.length < 3 ? [] : folded.filter((candidate) => candidate.startsWith(wanted));
  return known[folded.indexOf(closest(wanted, completions.length > 0 ? completions : folded))];
}

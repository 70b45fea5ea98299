import { distance } from "fastest-levenshtein";
import { nearestName } from "../../nearest-name.ts";
import { type DecodedBeatmap, decodeOsu } from "../osu/decode.ts";
import { forEachLine } from "../text.ts";
import { writeOsu } from "./export-osu.ts";
import { flatChart } from "./flat-chart.ts";
import { INSTRUCTION_NAMES } from "./instructions.ts";
import { parseScript } from "./parse.ts";
import { meantName, tokenise } from "./statement.ts";

const JSON_START = /^\s*[{[]/;
const SNIFFED_STATEMENTS = 200;
/** The least share of statements that must be recognisable, where the first is not. */
const MIN_SHARE = 0.2;

/** Whether a line begins with an instruction's name, give or take a slip in every five letters. */
function isRecognisable(words: string[]): boolean {
  const name = meantName(words[0]);
  // Prose can begin with this word too.
  if (name === "BPM") return words.length <= 3;
  const nearest = nearestName(name, INSTRUCTION_NAMES);
  return name.length < 2 * nearest.length && distance(name, nearest) * 5 <= nearest.length;
}

/** Whether the text is meant as BeatScript, however many errors it has. */
export function looksLikeBeatScript(text: string): boolean {
  if (JSON_START.test(text)) return false;
  const recognised: boolean[] = [];
  forEachLine(text, (line) => {
    if (recognised.length === SNIFFED_STATEMENTS) return;
    const words = tokenise(line).map((token) => token.text);
    if (words.length > 0) recognised.push(isRecognisable(words));
  });
  return recognised[0] || recognised.filter(Boolean).length / recognised.length >= MIN_SHARE;
}

/** Decodes a BeatScript. Its flat chart is read back from `.osu` text, so an export is the very same map. */
export function decodeBeatScript(text: string): DecodedBeatmap {
  const { script, warnings } = parseScript(text);
  const flat = decodeOsu(writeOsu(flatChart(script), { Version: "BeatScript" }));
  return { beatmap: { ...flat.beatmap, script }, warnings: [...warnings, ...flat.warnings] };
}

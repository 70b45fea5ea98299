import type { Beatmap, Metadata, Settings } from "../../beatmap.ts";
import { quote } from "../../input-error.ts";
import { clamp, f32 } from "../../math.ts";
import { findMode, type Mode } from "../../mode.ts";
import { BadLine, readNumber } from "./fields.ts";

/** What the `Key: value` sections state. */
export interface Properties extends Pick<Beatmap, "mode" | "metadata" | "audioFile" | "audioLeadIn"> {
  settings: Partial<Settings>;
}

/** Far above any real title or list of tags, and far below what a database row holds. */
const MAX_TEXT_LENGTH = 4000;
const MAX_KEY_COUNT = 18;

const TEXTS = new Map<string, Exclude<keyof Metadata, "beatmapId" | "beatmapSetId">>([
  ["title", "title"],
  ["titleunicode", "titleUnicode"],
  ["artist", "artist"],
  ["artistunicode", "artistUnicode"],
  ["creator", "creator"],
  ["version", "version"],
  ["source", "source"],
  ["tags", "tags"],
]);

const SETTINGS = new Map<string, keyof Settings>([
  ["hpdrainrate", "hp"],
  ["circlesize", "cs"],
  ["overalldifficulty", "od"],
  ["approachrate", "ar"],
  ["stackleniency", "stackLeniency"],
  ["slidermultiplier", "sliderMultiplier"],
  ["slidertickrate", "sliderTickRate"],
]);

export function defaultProperties(): Properties {
  const names = { title: "", titleUnicode: "", artist: "", artistUnicode: "", creator: "", version: "" };
  const metadata = { ...names, source: "", tags: "", beatmapId: null, beatmapSetId: null };
  return { mode: "osu", metadata, audioFile: null, audioLeadIn: 0, settings: {} };
}

/** Unsubmitted maps carry 0 or -1. */
function onlineId(value: string): number | null {
  const id = Number(value);
  return Number.isSafeInteger(id) && id > 0 ? id : null;
}

/** Reads one line of `[General]`, `[Metadata]` or `[Difficulty]` into `properties`, or throws {@link BadLine}. */
export function readProperty(line: string, properties: Properties): void {
  const colon = line.indexOf(":");
  if (colon < 0) throw new BadLine("it has no colon between a name and a value");
  const name = line.slice(0, colon).trim();
  const key = name.toLowerCase();
  const value = line.slice(colon + 1, colon + 1 + MAX_TEXT_LENGTH).trim();

  const text = TEXTS.get(key);
  const setting = SETTINGS.get(key);
  if (text) properties.metadata[text] = value;
  else if (setting) properties.settings[setting] = readNumber(value.replace(",", "."), name);
  else if (key === "beatmapid") properties.metadata.beatmapId = onlineId(value);
  else if (key === "beatmapsetid") properties.metadata.beatmapSetId = onlineId(value);
  else if (key === "audiofilename") properties.audioFile = value || null;
  else if (key === "audioleadin") properties.audioLeadIn = readNumber(value, name);
  else if (key === "mode") {
    const mode = findMode(value);
    if (!mode) throw new BadLine(`the mode ${quote(value)} is not 0, 1, 2 or 3`);
    properties.mode = mode;
  }
}

/** Fills in the game's defaults and applies its ranges. A map from before approach rates existed uses its OD. */
export function completeSettings(stated: Partial<Settings>, mode: Mode): Settings {
  const { hp = 5, cs = 5, od = 5, ar = od, stackLeniency = 0.7, sliderMultiplier = 1.4, sliderTickRate = 1 } = stated;
  return {
    hp: f32(clamp(hp, 0, 10)),
    cs: f32(mode === "mania" ? clamp(cs, 1, MAX_KEY_COUNT) : clamp(cs, 0, 10)),
    od: f32(clamp(od, 0, 10)),
    ar: f32(clamp(ar, 0, 10)),
    stackLeniency: f32(stackLeniency),
    sliderMultiplier: clamp(sliderMultiplier, 0.4, 3.6),
    sliderTickRate: clamp(sliderTickRate, 0.5, 8),
  };
}

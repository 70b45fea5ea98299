import type { Beatmap } from "../../beatmap.ts";
import type { FlatChart } from "./flat-chart.ts";

type Properties = Record<string, string | number>;

const CIRCLE = 1;
const NEW_COMBO = 4;

function propertyLines(properties: Properties): string[] {
  return Object.entries(properties).map(([name, value]) => `${name}:${String(value).replace(/\p{Cc}/gu, " ")}`);
}

export function writeOsu(chart: FlatChart, metadata: Properties, general: Properties = {}): string {
  const { hp, cs, od, ar, stackLeniency, sliderMultiplier, sliderTickRate } = chart.settings;
  // Six digits are enough to give back each single-precision setting of a flat chart.
  const short = (value: number): number => Number(value.toPrecision(6));
  const sections = {
    General: propertyLines({ ...general, Countdown: 0, SampleSet: "Normal", StackLeniency: stackLeniency, Mode: 0 }),
    Metadata: propertyLines(metadata),
    Difficulty: propertyLines({
      HPDrainRate: short(hp),
      CircleSize: short(cs),
      OverallDifficulty: short(od),
      ApproachRate: short(ar),
      SliderMultiplier: sliderMultiplier,
      SliderTickRate: sliderTickRate,
    }),
    Events: [],
    TimingPoints: chart.timingPoints.map(({ time, beatLength }) => `${time},${beatLength},4,1,0,100,1,0`),
    HitObjects: chart.hitObjects.map(
      ({ x, y, startTime, newCombo }) => `${x},${y},${startTime},${CIRCLE | (newCombo ? NEW_COMBO : 0)},0,0:0:0:0:`,
    ),
  };
  const bodies = Object.entries(sections).map(([name, lines]) => [`[${name}]`, ...lines, ""].join("\r\n"));
  return ["osu file format v14\r\n", ...bodies].join("\r\n");
}

/** A BeatScript's flat chart as a `.osu` file. Put the song beside it as `audio.mp3` to play it in the game. */
export function exportOsu(beatmap: Beatmap): string {
  const { title, titleUnicode, artist, artistUnicode, creator, version } = beatmap.metadata;
  const metadata = {
    Title: title || "Untitled",
    TitleUnicode: titleUnicode,
    Artist: artist || "Unknown artist",
    ArtistUnicode: artistUnicode,
    Creator: creator || "Unknown",
    Version: version,
    BeatmapID: 0,
    BeatmapSetID: -1,
  };
  return writeOsu(beatmap, metadata, { AudioFilename: beatmap.audioFile ?? "audio.mp3", PreviewTime: -1 });
}

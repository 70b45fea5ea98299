import type { TimingPoint } from "../../beatmap.ts";
import { BadLine, Fields, readNumber } from "./fields.ts";

const KIAI = 1;
/** Meter, sample set, sample index and volume. */
const UNUSED_FIELDS = 4;

/** Reads one line of `[TimingPoints]`, or throws {@link BadLine}. */
export function readTimingPoint(line: string): TimingPoint {
  const fields = new Fields(line);
  const time = fields.number("time");
  const beat = fields.text();
  const beatLength = beat.trim() === "NaN" ? Number.NaN : readNumber(beat, "beat length");
  for (let skipped = 0; skipped < UNUSED_FIELDS; skipped++) fields.text();
  const kind = fields.text().trim();
  const uninherited = kind === "" || kind[0] === "1";
  if (uninherited && Number.isNaN(beatLength)) throw new BadLine("an uninherited point's beat length is NaN");
  const kiai = fields.peek() !== "" && (fields.integer("effect") & KIAI) !== 0;
  return { time, beatLength, uninherited, kiai };
}

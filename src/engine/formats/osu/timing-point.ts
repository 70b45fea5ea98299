import type { TimingPoint } from "../../beatmap.ts";
import { BadLine, readInteger, readNumber } from "./fields.ts";

const KIAI = 1;

/** Reads one line of `[TimingPoints]`, or throws {@link BadLine}. */
export function readTimingPoint(line: string): TimingPoint {
  const fields = line.split(",");
  const time = readNumber(fields[0], "time");
  const uninherited = !fields[6] || fields[6].trim().startsWith("1");
  const beatLength = fields[1]?.trim() === "NaN" ? Number.NaN : readNumber(fields[1], "beat length");
  if (uninherited && Number.isNaN(beatLength)) throw new BadLine("an uninherited point's beat length is NaN");
  const kiai = fields[7] ? (readInteger(fields[7], "effect") & KIAI) !== 0 : false;
  return { time, beatLength, uninherited, kiai };
}

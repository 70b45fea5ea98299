import type { ControlPoint, CurveType, HitObject } from "../../beatmap.ts";
import { f32 } from "../../math.ts";
import { BadLine, MAX_COORDINATE, readInteger, readNumber } from "./fields.ts";

const TYPE = { circle: 1, slider: 2, newCombo: 4, spinner: 8, hold: 128 } as const;
/** The game refuses a slider with more. */
const MAX_SPANS = 9000;

function readCoordinate(field: string | undefined, name: string, fractional: boolean): number {
  const value = f32(readNumber(field, name, MAX_COORDINATE));
  return fractional ? value : value | 0;
}

/** The game reads any letter that it does not know as Catmull. */
function curveOf(token: string): Pick<ControlPoint, "curve" | "degree"> {
  const curve = "BLP".includes(token[0]) ? (token[0] as CurveType) : "C";
  const degree = curve === "B" ? Number(token.slice(1)) : 0;
  return Number.isInteger(degree) && degree > 0 ? { curve, degree } : { curve };
}

function readControlPoints(path: string, x: number, y: number, fractional: boolean): ControlPoint[] {
  const [first, ...tokens] = path.trim().split("|");
  if (!/^[a-z]/i.test(first)) throw new BadLine("the slider's path does not begin with a curve type");
  const points: ControlPoint[] = [{ x, y, ...curveOf(first) }];
  let opening: string | null = null;
  for (const token of tokens) {
    if (token.charCodeAt(0) >= 65) {
      opening = token;
      continue;
    }
    const pair = token.split(":");
    const point = {
      x: readCoordinate(pair[0], "slider point's x", fractional),
      y: readCoordinate(pair[1], "slider point's y", fractional),
    };
    points.push(opening === null ? point : { ...point, ...curveOf(opening) });
    opening = null;
  }
  return points;
}

/** Reads one line of `[HitObjects]`, or throws {@link BadLine}. */
export function readHitObject(line: string, fractional: boolean): HitObject {
  const fields = line.split(",");
  const x = readCoordinate(fields[0], "x", fractional);
  const y = readCoordinate(fields[1], "y", fractional);
  const startTime = readNumber(fields[2], "time");
  const type = readInteger(fields[3], "type");
  const hitSound = readInteger(fields[4], "hit sound");
  const newCombo = (type & TYPE.newCombo) !== 0;

  if (type & TYPE.circle) return { kind: "circle", x, y, startTime, newCombo, hitSound };
  if (type & TYPE.slider) {
    const spans = Math.max(1, readInteger(fields[6], "slider's repeat count"));
    if (spans > MAX_SPANS) throw new BadLine(`the slider repeats more than ${MAX_SPANS} times`);
    const controlPoints = readControlPoints(fields[5], x, y, fractional);
    const length = fields[7] ? Math.max(0, readNumber(fields[7], "slider's length", MAX_COORDINATE)) : 0;
    const edgeSounds = fields[8] ? fields[8].split("|", spans + 1).map((sound) => Number(sound) | 0) : [];
    return { kind: "slider", x, y, startTime, newCombo, hitSound, controlPoints, spans, length, edgeSounds };
  }
  if (type & TYPE.spinner) {
    const endTime = Math.max(startTime, readNumber(fields[5], "spinner's end"));
    return { kind: "spinner", x, y, startTime, newCombo, hitSound, endTime };
  }
  if (type & TYPE.hold) {
    const endTime = fields[5] ? Math.max(startTime, readNumber(fields[5].split(":")[0], "long note's end")) : startTime;
    return { kind: "hold", x, y, startTime, newCombo, hitSound, endTime };
  }
  throw new BadLine(`the type ${type} is no circle, slider, spinner or long note`);
}

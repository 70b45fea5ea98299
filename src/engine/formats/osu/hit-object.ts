import type { ControlPoint, CurveType, HitObject } from "../../beatmap.ts";
import { checkLimit } from "../../limits.ts";
import { f32 } from "../../math.ts";
import { BadLine, Fields, MAX_COORDINATE } from "./fields.ts";

const TYPE = { circle: 1, slider: 2, newCombo: 4, spinner: 8, hold: 128 } as const;
/** The game refuses a slider with more. */
const MAX_SPANS = 9000;

function readCoordinate(fields: Fields, name: string, fractional: boolean, separator?: string): number {
  const value = f32(fields.number(name, MAX_COORDINATE, separator));
  return fractional ? value : value | 0;
}

/** The game reads any letter that it does not know as Catmull. */
function opening(token: string, x: number, y: number): ControlPoint {
  const curve = "BLP".includes(token[0]) ? (token[0] as CurveType) : "C";
  const degree = curve === "B" && token.length > 1 ? Number(token.slice(1)) : 0;
  return Number.isInteger(degree) && degree > 0 ? { x, y, curve, degree } : { x, y, curve };
}

function readControlPoints(path: string, headX: number, headY: number, fractional: boolean): ControlPoint[] {
  const tokens = new Fields(path.trim(), "|");
  const beginsCurve = (): boolean => tokens.peek() >= "A";
  if (!beginsCurve()) throw new BadLine("the slider's path does not begin with a curve type");
  const points = [opening(tokens.text(), headX, headY)];
  let curve: string | null = null;
  while (!tokens.ended) {
    if (beginsCurve()) {
      curve = tokens.text();
      continue;
    }
    const x = readCoordinate(tokens, "slider point's x", fractional, ":");
    const y = readCoordinate(tokens, "slider point's y", fractional);
    points.push(curve === null ? { x, y } : opening(curve, x, y));
    curve = null;
    checkLimit("controlPoints", points.length, "A slider's count of points");
  }
  return points;
}

function readEdgeSounds(field: string, edges: number): number[] {
  const sounds: number[] = [];
  if (field === "") return sounds;
  for (const list = new Fields(field, "|"); !list.ended && sounds.length < edges; )
    sounds.push(Number(list.text()) | 0);
  return sounds;
}

/** Reads one line of `[HitObjects]`, or throws {@link BadLine}. */
export function readHitObject(line: string, fractional: boolean): HitObject {
  const fields = new Fields(line);
  const x = readCoordinate(fields, "x", fractional);
  const y = readCoordinate(fields, "y", fractional);
  const startTime = fields.number("time");
  const type = fields.integer("type");
  const hitSound = fields.integer("hit sound");
  const newCombo = (type & TYPE.newCombo) !== 0;

  if (type & TYPE.circle) return { kind: "circle", x, y, startTime, newCombo, hitSound };
  if (type & TYPE.slider) {
    const controlPoints = readControlPoints(fields.text(), x, y, fractional);
    const spans = Math.max(1, fields.integer("slider's repeat count"));
    if (spans > MAX_SPANS) throw new BadLine(`the slider repeats more than ${MAX_SPANS} times`);
    const length = fields.ended ? 0 : Math.max(0, fields.number("slider's length", MAX_COORDINATE));
    const edgeSounds = readEdgeSounds(fields.text(), spans + 1);
    return { kind: "slider", x, y, startTime, newCombo, hitSound, controlPoints, spans, length, edgeSounds };
  }
  if (type & TYPE.spinner) {
    const endTime = Math.max(startTime, fields.number("spinner's end"));
    return { kind: "spinner", x, y, startTime, newCombo, hitSound, endTime };
  }
  if (type & TYPE.hold) {
    const end = fields.peek() ? new Fields(fields.text(), ":").number("long note's end") : startTime;
    return { kind: "hold", x, y, startTime, newCombo, hitSound, endTime: Math.max(startTime, end) };
  }
  throw new BadLine(`the type ${type} is no circle, slider, spinner or long note`);
}

import type { Point } from "../../engine/math.ts";
import type { FieldObject } from "../../engine/runner/play-object.ts";
import { AFTERGLOW_MS } from "../play/game.ts";
import { effectHue, GOLD, MINT, MISS, SKY } from "./palette.ts";
import { through, towards } from "./playfield.ts";
import type { Scene } from "./scene.ts";

const SPARKS = 12;
const SPARK_MS = 450;

const GRADES: Record<string, [label: string, colour: string]> = {
  great: ["300", SKY],
  ok: ["100", MINT],
  meh: ["50", GOLD],
  perfect: ["Perfect", SKY],
  good: ["Good", MINT],
  bad: ["Bad", GOLD],
};

/** Draws an object's grade, a cross for its miss, and the effect that a rule gave to a press on it. */
export function drawFeedback(scene: Scene, object: FieldObject): void {
  const { field, game, time } = scene;
  const click = game.clicks.get(object.index);
  if (click?.effectId && click.outcome !== "none") {
    const centre = object.kind === "note" ? object.positionAt(click.time) : object;
    drawSparks(scene, centre, object.radius, click.effectId, through(time, click.time, SPARK_MS));
  }

  const { result, judgedAt } = game.runner.judgements[object.index];
  if (result === null || judgedAt === null) return;
  const age = through(time, judgedAt, AFTERGLOW_MS);
  const { x, y } = object.positionAt(object.kind === "note" ? judgedAt : object.endTime);
  field.fade(2.5 * (1 - age));
  if (result === "miss") drawCross(scene, { x, y: y + 14 * age ** 2 });
  else if (result in GRADES) field.text({ x, y: y - 12 * Math.sqrt(age) }, GRADES[result][0], 20, GRADES[result][1]);
}

function drawCross({ field }: Scene, centre: Point): void {
  for (const angle of [Math.PI / 4, -Math.PI / 4]) {
    field.line([towards(centre, angle, -16), towards(centre, angle, 16)], 6, MISS);
  }
}

function drawSparks({ field }: Scene, centre: Point, radius: number, effectId: string, age: number): void {
  const colour = `hsl(${effectHue(effectId)} 100% 70%)`;
  const reach = radius * (1.2 + 1.1 * Math.sqrt(age));
  field.fade(1 - age);
  for (let spark = 0; spark < SPARKS; spark++) {
    const angle = (spark / SPARKS) * 2 * Math.PI;
    field.line([towards(centre, angle, reach), towards(centre, angle, reach + radius * 0.45 * (1 - age))], 4, colour);
  }
}

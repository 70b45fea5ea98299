import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromAngles, toAngles } from "../../../../src/engine/formats/beatscript/orientation.ts";
import { parseScript } from "../../../../src/engine/formats/beatscript/parse.ts";
import { notePlacer } from "../../../../src/engine/formats/beatscript/placement.ts";

/** Where the script's only note is at a beat. 15° are 32 px. */
function placeOf(lines, beat = 0) {
  const { script } = parseScript(`BPM 120\n${lines.replaceAll("; ", "\n")}`);
  const { x, y } = notePlacer(script)(script.notes[0], beat);
  return [x, y];
}

describe("projection", () => {
  it.each([
    ["ahead", "90 90", [256, 192]],
    ["right", "120 90", [320, 192]],
    ["left and up", "60 45", [192, 96]],
    ["down", "90 120", [256, 256]],
    ["beside the player", "180 90", [448, 192]],
    ["half behind", "-45 90", [32, 192]],
    ["behind", "270 90", [512, 192]],
    ["behind, turning the other way", "-90 90", [512, 192]],
    ["overhead", "33 0", [256, 0]],
    ["underfoot", "-170 180", [256, 384]],
    ["after many full turns", "720090 -630", [256, 192]],
  ])("%s", (_, angles, place) => expect(placeOf(`TAPNOTE 0 ${angles}`)).toEqual(place));
});

describe("rings", () => {
  const ahead = "ORBITNOTE_FIXED 0 G 90";

  it.each([
    ["R by default", "ORBITNOTE_FIXED 0 R 90", 0, [64, 192]],
    ["G by default", ahead, 0, [256, 192]],
    ["B by default", "ORBITNOTE_FIXED 0 B 150", 0, [192, 192]],
    ["an initial rotation", `INITIAL_ROTATION_G 0 120 0; ${ahead}`, 0, [320, 192]],
    ["before a rotation", `ROTATE_UP_BY 2 G 4 60; ${ahead}`, 1, [256, 192]],
    ["during a rotation", `ROTATE_UP_BY 2 G 4 60; ${ahead}`, 4, [320, 192]],
    ["after a rotation", `ROTATE_UP_BY 2 G 4 60; ${ahead}`, 9, [384, 192]],
    ["another ring's rotation", `ROTATE_UP_BY 2 R 4 60; ${ahead}`, 9, [256, 192]],
    ["a turn about the ring's own z", `ROTATE_FORWARD_BY 0 G 1 -30; ${ahead}`, 1, [256, 128]],
    ["a turn about the ring's own x", "ROTATE_RIGHT_BY 0 G 1 30; ORBITNOTE_FIXED 0 G 0", 1, [448, 64]],
    ["y to an angle", `ROTATE_UP_TO 0 G 2 30; ${ahead}`, 1, [192, 192]],
    ["z to an angle", `ROTATE_FORWARD_TO 0 G 2 60; ${ahead}`, 1, [256, 256]],
    ["x to an angle, from its stated one", "ROTATE_RIGHT_TO 0 B 2 90; ORBITNOTE_FIXED 0 B 0", 1.5, [256, 96]],
    ["an angle reached by a turn", `ROTATE_UP_BY 0 G 0 30; ROTATE_UP_TO 1 G 2 180; ${ahead}`, 2, [384, 192]],
    ["a blend", `ROTATE_TO 0 G 2 0 150 0; ${ahead}`, 1, [320, 192]],
    ["a blend the short way", `ROTATE_TO 0 G 2 0 390 0; ${ahead}`, 1, [192, 192]],
    ["a rotation of no duration", `ROTATE_UP_BY 1 G 0 30; ${ahead}`, 1, [320, 192]],
    ["a rotation that takes over", `ROTATE_UP_BY 2 G 1 -45; ROTATE_UP_BY 0 G 4 60; ${ahead}`, 9, [224, 192]],
  ])("%s", (_, lines, beat, place) => expect(placeOf(lines, beat)).toEqual(place));

  it("do not drift over thousands of turns", () => {
    const turns = Array.from({ length: 7200 }, (_, beat) => `ROTATE_UP_BY ${beat} G 1 7`);
    expect(placeOf([...turns, ahead].join("; "), 7200)).toEqual([256, 192]);
  });

  it("give back angles of the same orientation, also when upright", () => {
    const angle = fc.integer({ min: -8, max: 8 }).map((eighths) => eighths * 45);
    fc.assert(
      fc.property(fc.record({ x: angle, y: angle, z: angle }), (angles) => {
        const [a, b] = [fromAngles(angles), fromAngles(toAngles(fromAngles(angles)))];
        expect(Math.abs(a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w)).toBeCloseTo(1, 8);
      }),
    );
  });
});

it("slides a moving note the short way, from its appearance to its beat", () => {
  const heights = [0, 2, 3, 4, 5].map((beat) => placeOf("ORBITNOTE_MOVING 4 G 420 120", beat)[1]);
  expect(heights).toEqual([128, 128, 192, 256, 256]);
});

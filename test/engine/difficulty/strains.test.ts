import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resampleStrains } from "../../../src/engine/difficulty/strains.ts";

const strainsOf = (aim) => ({ sectionLength: 400, startTime: 800, skills: { aim } });

describe("resampleStrains", () => {
  it("takes the highest value of each stretch", () => {
    expect(resampleStrains(strainsOf([1, 5, 2, 0, 3, 1]), 2)).toEqual({
      sectionLength: 1200,
      startTime: 800,
      skills: { aim: [5, 3] },
    });
  });

  it("keeps the peak and the time covered, and never adds points", () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(), { minLength: 1, maxLength: 300, size: "max" }),
        fc.integer({ min: 1, max: 200 }),
        (aim, points) => {
          const { sectionLength, skills } = resampleStrains(strainsOf(aim), points);
          expect(skills.aim).toHaveLength(Math.min(points, aim.length));
          expect(Math.max(...skills.aim)).toBe(Math.max(...aim));
          expect(sectionLength * skills.aim.length).toBeCloseTo(400 * aim.length);
        },
      ),
    );
  });
});

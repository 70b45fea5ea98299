import type { Strains } from "./calculator.ts";

/** Each new value is the highest of the old ones that it overlaps. */
function peaksOf(values: readonly number[], sections: number, points: number): number[] {
  return Array.from({ length: points }, (_, point) => {
    const end = Math.min(values.length, Math.ceil(((point + 1) * sections) / points));
    let peak = 0;
    for (let index = Math.floor((point * sections) / points); index < end; index++)
      peak = Math.max(peak, values[index]);
    return peak;
  });
}

/** Reduces each skill to `points` values over the same time, keeping its peaks. Shorter strains stay as they are. */
export function resampleStrains(strains: Strains, points: number): Strains {
  const skills = Object.entries(strains.skills);
  const sections = Math.max(0, ...skills.map(([, values]) => values.length));
  if (sections <= points) return strains;
  return {
    sectionLength: (strains.sectionLength * sections) / points,
    startTime: strains.startTime,
    skills: Object.fromEntries(skills.map(([name, values]) => [name, peaksOf(values, sections, points)])),
  };
}

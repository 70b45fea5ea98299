/** An input log for the three circles of the default test map, each pressed so many ms late. Null leaves one out. */
export function playOf(beatmapMd5, errors: (number | null)[] = [0, 0, 0], others = {}) {
  const circles = [
    [1000, 100, 100],
    [1500, 300, 100],
    [2000, 300, 300],
  ];
  const frames = circles.flatMap(([time, x, y], index) => {
    const error = errors[index];
    return [
      [time + (error ?? 0), x, y, error === null ? 0 : 1],
      [time + 200, x, y, 0],
    ];
  });
  return { version: 1, beatmapMd5, player: "Tester", frames, ...others };
}

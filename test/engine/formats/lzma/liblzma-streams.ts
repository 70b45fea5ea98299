export const FRAME_TEXT = Array.from(
  { length: 60 },
  (_, i) => `${16 + (i % 2)}|${(i * i * 7) % 512}.5|${i % 5 ? 192 : i}|${(i >> 2) % 3},`,
).join("");

/** FRAME_TEXT as liblzma packs it: with no stated size, and an end marker. */
export const LIBLZMA_STREAMS = Object.entries({
  "the game's settings":
    "XQAAAQD//////////wAYjYwDIMo6WUz1ir+5wt/o2HPE5Wq9fzyaYPL1XrSSf5jUxBpKK2f+VDZjtYKlLCk8olfvHTGlvK5P31hRsdA6zgvbAs/zNziElvS5mAB1wrKyAVwF7lOpe1vehxX4sgayld58HUpd5qo4rF9nIz2VoXSdJntciRZwyMHG0B0hRE9RgxJt25ZnMu2CfyAKPRhJjob+RESZKpnt9WrJ66Abfu60Mmbhn8NyRmW0/o9e0dfNyi5FEKWzVDhWyf4AWvKdQ6puscFYMSZtU2LMtDpA+NoG8Y/gEWVIC9HKp5O5ic3HSA7b77m2d+m8/PetyuovQk6Lfv8TXoIA",
  "position bits and no context":
    "2AAAAQD//////////wAYjYuDAXDWAOAE6J667MLX4LcAalzou6Dr1DxXNmIesGvb+LkxOJ6ihd2qLx6QjoIqO+a+hCbwd+M7JxmGIJsCEpRimqkcS8jdRXXt+LlKXJ6idBpwrB25P6maKDnqOw1zptrDtUFx8HB8MW0Vpqq2hEEpT0xHh8tWkiMssIB0zQvTMjaiFGAvPDYoI/NwR7CA9/SNH/HhqsVIAOS0A2bhGClQIoLpGqs/qfSEwjHyY3d7JlqWLDSjk00kjucBP57/HUTINtTVdhiYRDVic5l0EpZRr6JveZjaVJhE4GNiUZuXClmfkvGzVYo0mqcsQETG9KfnY2h1HgLR/Fsf20wHIyjBygz/uE54BbOIdNE5TvvGhmaEhWzX7v/b58W+",
  "context and no position":
    "BAAAAQD//////////wAYjfmHliLnOW8EM0sVWrARNIKlrvPggvp+dgOZyXyYwHuhzkmdS/oXN0jPzNyIMPybQzxFRdccSjDyi1c+Maf3jhYE3DEoUWBbVt0ZDG1TtApmytokNGVvvKbAqrN7rVjCIvV7a6LmwkWX2EQbd6GY2kib75rZupe2OgA+vTDEcnO8A+wnCDnKlCKD59SvG7djFWsj5NVbYOhZbCvctsPqGyK4F41pwdEn3WcgRpzklIieiF77qsAaFTj8iCTQRjQON2VdLB4jGcwSfvsMR7B6TOzj+KxexD2KEY4i4knRM1IjAfDQaC8YR2B7c1YQ1v3n83v/2S0cAA==",
}).map(([name, base64]) => [name, new Uint8Array(Buffer.from(base64, "base64"))]);

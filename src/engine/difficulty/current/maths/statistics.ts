// pp rests on the game's approximations of the error function: the true function gives other numbers.

/** The normal distribution's 99th percentile. */
const Z = 2.32634787404;
const WINITZKI_CONSTANT = 0.147;

/** Abramowitz and Stegun, formula 7.1.26. */
export function erf(value: number): number {
  const u = 1 / (1 + 0.3275911 * Math.abs(value));
  const polynomial = u * (0.254829592 + u * (-0.284496736 + u * (1.421413741 + u * (-1.453152027 + u * 1.061405429))));
  return Math.sign(value) * (1 - polynomial * Math.exp(-value * value));
}

/** Winitzki's approximation with the game's correction near 1, for a share of 0 or more. */
export function erfInverse(share: number): number {
  if (share >= 1) return Number.POSITIVE_INFINITY;
  const log = Math.log(1 - share * share);
  const centre = 2 / (WINITZKI_CONSTANT * Math.PI) + log / 2;
  const correction = (Math.max(0, share - 0.85) / 0.293) ** 8;
  return Math.sqrt(Math.sqrt(centre * centre - log / WINITZKI_CONSTANT) - centre) + correction;
}

/** Wilson's bound: with 99% confidence, the true share behind an observed one is at least this. */
export function lowerConfidenceBound(share: number, trials: number): number {
  const spread = Z * Math.sqrt(trials * share * (1 - share) + (Z * Z) / 4);
  return (trials * share + (Z * Z) / 2 - spread) / (trials + Z * Z);
}

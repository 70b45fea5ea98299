/** Rounded to a whole number, as `1,234,567`. */
export function whole(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** At most two decimals, without trailing zeros. */
export function short(value: number): string {
  return String(Number(value.toFixed(2)));
}

export function percent(value: number): string {
  return `${value.toFixed(2)}%`;
}

export function minutes(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** How many columns a mask holds. */
export function countKeys(mask: number): number {
  let count = 0;
  for (let keys = mask; keys !== 0; keys &= keys - 1) count++;
  return count;
}

import { quote } from "../../input-error.ts";

/** A line that the game would skip. Not an `Error`: a file may hold a great many, and stack traces cost time. */
export class BadLine {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** The game refuses numbers beyond these sizes. */
export const MAX_NUMBER = 2_147_483_647;
export const MAX_COORDINATE = 131_072;

/** `Number` also reads 0x, 0o and 0b prefixes, which the game does not. */
function hasRadixPrefix(text: string): boolean {
  return text.charCodeAt(1) > 57 && !/^\de/i.test(text);
}

export function readNumber(field: string | undefined, name: string, limit: number = MAX_NUMBER): number {
  const text = field?.trim();
  if (!text) throw new BadLine(`the ${name} is missing`);
  const value = Number(text);
  if (Number.isNaN(value) || hasRadixPrefix(text)) throw new BadLine(`the ${name} ${quote(text)} is not a number`);
  if (Math.abs(value) > limit) throw new BadLine(`the ${name} ${quote(text)} is out of range`);
  return value;
}

export function readInteger(field: string | undefined, name: string): number {
  const value = readNumber(field, name);
  if (!Number.isInteger(value)) throw new BadLine(`the ${name} ${value} is not a whole number`);
  return value;
}

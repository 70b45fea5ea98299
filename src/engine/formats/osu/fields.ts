import { quote } from "../../input-error.ts";

/** A line that the game would skip. Not an `Error`: a file may hold a great many, and stack traces cost time. */
export class BadLine {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** The game refuses numbers beyond these sizes. */
const MAX_NUMBER = 2_147_483_647;
export const MAX_COORDINATE = 131_072;

const ZERO = 48;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function readNumber(field: string, name: string, limit: number = MAX_NUMBER): number {
  const text = field.trim();
  if (text === "") throw new BadLine(`the ${name} is missing`);
  if (!DECIMAL.test(text)) throw new BadLine(`the ${name} ${quote(text)} is not a number`);
  const value = Number(text);
  if (Math.abs(value) > limit) throw new BadLine(`the ${name} ${quote(text)} is out of range`);
  return value;
}

/** Reads separated fields in turn, without splitting the line. Past the last one, every field is empty. */
export class Fields {
  readonly #line: string;
  readonly #separator: string;
  #at = 0;

  constructor(line: string, separator = ",") {
    this.#line = line;
    this.#separator = separator;
  }

  get ended(): boolean {
    return this.#at > this.#line.length;
  }

  /** The first character of the next field, or "" if that is empty. */
  peek(): string {
    const character = this.#line.charAt(this.#at);
    return character === this.#separator ? "" : character;
  }

  text(separator: string = this.#separator): string {
    const found = this.#line.indexOf(separator, this.#at);
    const end = found < 0 ? this.#line.length : found;
    const field = this.#line.slice(this.#at, end);
    this.#at = end + 1;
    return field;
  }

  number(name: string, limit: number = MAX_NUMBER, separator: string = this.#separator): number {
    // Nearly every number of a map is a few plain digits, which are read in place.
    const line = this.#line;
    let value = 0;
    let end = this.#at;
    for (; end < line.length; end++) {
      const digit = line.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    const isPlain = end > this.#at && value <= limit && (end === line.length || line[end] === separator);
    if (!isPlain) return readNumber(this.text(separator), name, limit);
    this.#at = end + 1;
    return value;
  }

  integer(name: string): number {
    const value = this.number(name);
    if (!Number.isInteger(value)) throw new BadLine(`the ${name} ${value} is not a whole number`);
    return value;
  }
}

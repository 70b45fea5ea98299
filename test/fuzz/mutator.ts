const EDGE_NUMBERS =
  "0 -0 1 -1 0.5 1e-7 1e-320 255 9001 65536 131072 16777217 2147483647 -2147483648 4294967296 1e15 1E+90 1e308 -1e308 1e999 NaN Infinity".split(
    " ",
  );
const EDGE_BYTES = [0, 1, 0x0b, 0x7f, 0x80, 0xfe, 0xff];
const EDGE_VALUES = [
  "null",
  "true",
  "[]",
  "{}",
  '""',
  '"__proto__"',
  '"constructor"',
  '"\\ud800"',
  "[[]]",
  '{"toString":0}',
];
const NUMBER = /-?\d+(?:\.\d+)?/g;
const JSON_VALUE = /"[^"]*"|true|false|\[[^[\]]*\]|\{[^{}]*\}/g;
const LINE = /.+\r?\n/g;
const WORD = /[A-Za-z_]+/g;

/** Makes small random changes to a file. The same seed gives the same changes. */
export class Mutator {
  #state;

  constructor(seed) {
    this.#state = seed | 0;
  }

  /** A Weyl sequence through MurmurHash3's finaliser. */
  below(bound) {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let hash = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return Math.floor((((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Text mostly keeps its syntax, so that the changes reach what lies behind the parser. */
  mutate(bytes, isText) {
    let data = Buffer.from(bytes).toString("latin1");
    for (let left = 1 + this.below(4); left > 0; left--) {
      data = isText && this.below(6) > 0 ? this.#changeToken(data) : this.#changeBytes(data);
    }
    return Buffer.from(data, "latin1");
  }

  #changeBytes(data) {
    const at = this.below(data.length);
    const length = 1 + this.below(this.pick([1, 4, 16]));
    const overwrite = (text) => data.slice(0, at) + text + data.slice(at + text.length);
    return this.pick([
      () => overwrite(String.fromCharCode(data.charCodeAt(at) ^ (1 << this.below(8)))),
      () => overwrite(String.fromCharCode(this.below(256))),
      () => overwrite(String.fromCharCode(this.pick(EDGE_BYTES)).repeat(length)),
      () => data.slice(0, at) + data.slice(at + length),
      () => data.slice(0, at + length) + data.slice(at),
      () => data.slice(0, at),
    ])();
  }

  #changeToken(data) {
    const [pattern, replace] = this.pick([
      [NUMBER, () => this.pick(EDGE_NUMBERS)],
      [NUMBER, () => String(this.below(13))],
      [NUMBER, (number) => String(number * this.pick([-1, 0.001, 0.5, 2, 10, 1000]))],
      [NUMBER, (_, all) => this.pick(all)],
      [WORD, (_, all) => this.pick(all)],
      [JSON_VALUE, () => this.pick([...EDGE_VALUES, ...EDGE_NUMBERS])],
      [LINE, (line) => line.repeat(this.pick([0, 0, 2, 50]))],
    ]);
    const matches = [...data.matchAll(pattern)];
    if (matches.length === 0) return data;
    const { 0: token, index } = this.pick(matches);
    return (
      data.slice(0, index) +
      replace(
        token,
        matches.map(([match]) => match),
      ) +
      data.slice(index + token.length)
    );
  }
}

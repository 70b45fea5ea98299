import { fileURLToPath } from "node:url";
import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { nearestName } from "../engine/nearest-name.ts";

/** The package's folder, seen from `dist/cli.js`. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const DEFAULT_PORT = 8787;
export const DEFAULT_DATA = ".beatproof";

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function readArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  const known = Object.keys(options);
  const unknown = parseArgs({ args, options, strict: false, tokens: true }).tokens.find(
    (token) => token.kind === "option" && !known.includes(token.name),
  );
  if (unknown?.kind === "option") {
    throw new Error(`Unknown option ${unknown.rawName}. Did you mean --${nearestName(unknown.name, known)}?`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function wholeOption(name: string, value: string | undefined, max: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) <= max) return Number(value);
  throw new Error(`--${name} must be a whole number up to ${max}, not "${value}".`);
}

export function oneFile(positionals: string[], what: string): string {
  if (positionals.length === 1) return positionals[0];
  throw new Error(`Name one ${what}. See beatproof --help.`);
}

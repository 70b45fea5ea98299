import { InputError } from "../input-error.ts";

export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Parses the JSON object that a replay is or holds. */
export function parseJsonObject(text: string, subject: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError("invalid_replay", `${subject} is not valid JSON: ${(error as Error).message}.`);
  }
  if (isJsonObject(value)) return value;
  throw new InputError(
    "invalid_replay",
    `${subject} must be a JSON object, such as {"frames": [[0, 256, 192, 0]], …}.`,
  );
}

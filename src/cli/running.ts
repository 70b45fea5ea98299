import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Two services must not open one data folder, so a running one leaves its address there for other commands to use.

const noteIn = (data: string): string => join(data, "running.json");

const ANSWER_WITHIN_MS = 5000;

export async function isBeatproof(url: string): Promise<boolean> {
  try {
    const response = await fetch(`${url}/v1/health`, { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) });
    return "calculators" in (await response.json());
  } catch {
    return false;
  }
}

/** The address of the service that has this folder open. A note left by one that was killed does not count. */
export async function runningOn(data: string): Promise<string | undefined> {
  try {
    const { url, pid } = JSON.parse(readFileSync(noteIn(data), "utf8"));
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return (await isBeatproof(url)) ? url : undefined;
  } catch {
    return undefined;
  }
}

export function noteRunning(data: string, url: string): void {
  writeFileSync(noteIn(data), JSON.stringify({ url, pid: process.pid }));
  process.on("exit", () => rmSync(noteIn(data), { force: true }));
}

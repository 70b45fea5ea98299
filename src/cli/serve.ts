import { mkdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { type LocalOptions, type LocalService, startLocalService } from "./local-service.ts";
import { DEFAULT_DATA, DEFAULT_PORT, ROOT, readArguments, wholeOption } from "./options.ts";
import { noteRunning, runningOn } from "./running.ts";

const OPTIONS = { port: { type: "string" }, data: { type: "string" }, "rate-limit": { type: "string" } } as const;

/** The schedule in `wrangler.toml`. */
const UPKEEP_EVERY_MS = 60_000;

/** Starts a service on a data folder, under the environment's secrets. */
export async function openData(data: string, options: Partial<LocalOptions> = {}): Promise<LocalService> {
  mkdirSync(data, { recursive: true });
  const { ADMIN_TOKEN, API_KEYS } = process.env;
  const service = await startLocalService({ root: ROOT, data, secrets: { ADMIN_TOKEN, API_KEYS }, ...options });
  noteRunning(data, service.url);
  return service;
}

function greeting(url: string, data: string): string {
  const example = relative(".", join(ROOT, "examples/example.osu"));
  const key = process.env.API_KEYS ? ' -H "Authorization: Bearer YOUR_KEY"' : "";
  return `Beatproof is serving on ${url}, with its data in ${data}
  Page       ${url}/
  Reference  ${url}/docs
  Try        curl${key} --data-binary ${/\s/.test(example) ? `"@${example}"` : `@${example}`} ${url}/v1/beatmaps`;
}

export async function serve(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  if (positionals.length > 0) {
    throw new Error(
      `serve takes no "${positionals[0]}". Through npm, options follow two dashes: npm start -- --port 8000`,
    );
  }
  const port = wholeOption("port", values.port, 65_535) ?? DEFAULT_PORT;
  const rateLimit = wholeOption("rate-limit", values["rate-limit"], 1_000_000);
  const data = resolve(values.data ?? DEFAULT_DATA);
  const rival = await runningOn(data);
  if (rival) throw new Error(`${data} is in use by the service on ${rival}. Stop that one, or choose another --data.`);

  const service = await openData(data, { port, rateLimit, onLog: console.log }).catch((error: Error) => {
    throw /address already in use/i.test(error.message)
      ? new Error(`Port ${port} is in use. Choose another --port.`)
      : error;
  });
  console.log(greeting(service.url, data));

  const upkeep = async (): Promise<void> => {
    await (await service.miniflare.getWorker()).scheduled();
  };
  const runUpkeep = (): Promise<void> =>
    upkeep().catch((error: Error) => console.error(`Upkeep failed: ${error.message}`));
  setInterval(runUpkeep, UPKEEP_EVERY_MS);
  await runUpkeep();
  // Miniflare ends workerd and this process on a signal.
  await new Promise(() => undefined);
}

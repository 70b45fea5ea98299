import { Agent, request } from "node:http";

export interface Answer {
  status: number;
  ms: number;
  body: Buffer;
  headers: Record<string, unknown>;
}

const agent = new Agent({ keepAlive: true, maxSockets: 1 });

/** One request on a kept-alive connection, timed to the last byte of its answer. With a body it is a POST. */
export function send(url: string, body?: Uint8Array | string): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const outgoing = request(url, { agent, method: body === undefined ? "GET" : "POST" }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk) => chunks.push(chunk));
      response.on("end", () => {
        const ms = performance.now() - started;
        resolve({ status: response.statusCode ?? 0, ms, body: Buffer.concat(chunks), headers: response.headers });
      });
    });
    outgoing.on("error", reject).end(body);
  });
}

/** A refusal would be timed as if it were the work, so it ends the run. */
export async function succeed(url: string, body?: Uint8Array | string): Promise<Answer> {
  const answer = await send(url, body);
  if (answer.status >= 300) throw new Error(`${url} answered ${answer.status}: ${answer.body}`);
  return answer;
}

export const httpMs = async (url: string, body?: Uint8Array | string): Promise<number> => (await succeed(url, body)).ms;

export function callMs(call: () => unknown): number {
  const started = performance.now();
  call();
  return performance.now() - started;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Rounds {
  warmUp: number;
  timed: number;
}

/** Each item's median time. Every round goes through all the items, so none is timed twice in a row. */
export async function medianTimes<Item>(
  items: readonly Item[],
  { warmUp, timed }: Rounds,
  time: (item: Item) => number | Promise<number>,
): Promise<number[]> {
  const times = items.map((): number[] => []);
  for (let round = -warmUp; round < timed; round++) {
    for (const [index, item] of items.entries()) {
      const ms = await time(item);
      if (round >= 0) times[index].push(ms);
    }
  }
  return times.map(median);
}

export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

export const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;

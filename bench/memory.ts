import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { LocalService } from "../src/cli/local-service.ts";

const SAMPLE_EVERY_MS = 20;

interface HeapUsage {
  usedSize: number;
  backingStorageSize: number;
  embedderHeapUsedSize: number;
}

/** Runs `work` while the inspector samples the Worker's isolate, and gives the most that it held: heap and buffers. */
export async function peakBytes<T>(
  service: LocalService,
  work: () => Promise<T>,
): Promise<{ result: T; peak: number }> {
  const socket = new WebSocket(new URL("/core:user:beatproof", await service.miniflare.getInspectorURL()));
  await once(socket, "open");
  const waiting = new Map<number, (usage: HeapUsage) => void>();
  socket.onmessage = ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result);
  };
  async function sample(): Promise<number> {
    const usage = await new Promise<HeapUsage>((resolve, reject) => {
      socket.onclose = () => reject(new Error("The Worker ran out of memory."));
      socket.send(JSON.stringify({ id: waiting.set(waiting.size + 1, resolve).size, method: "Runtime.getHeapUsage" }));
    });
    return usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize;
  }

  const running = work();
  const ended = running.then(() => true);
  let peak = 0;
  do peak = Math.max(peak, await sample());
  while (!(await Promise.race([ended, sleep(SAMPLE_EVERY_MS, false)])));
  peak = Math.max(peak, await sample());
  socket.close();
  return { result: await running, peak };
}

import { expect, it, vi } from "vitest";
import { ByteCache } from "../../src/storage/byte-cache.ts";

it("drops the least recently used to stay within its bytes, and keeps nothing larger than itself", () => {
  const cache = new ByteCache(100);
  cache.set("a", 1, 40);
  cache.set("b", 2, 40);
  cache.get("a");
  cache.set("c", 3, 40);
  cache.set("d", 4, 101);
  expect(["a", "b", "c", "d"].map((key) => cache.get(key))).toEqual([1, undefined, 3, undefined]);
});

it("forgets an entry after its lifetime", ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const cache = new ByteCache(100, 1000);
  cache.set("a", 1, 10);
  vi.advanceTimersByTime(999);
  expect(cache.get("a")).toBe(1);
  vi.advanceTimersByTime(1);
  expect(cache.get("a")).toBeUndefined();
});

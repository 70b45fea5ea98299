// Installs the dependencies if any is missing. It runs before they exist, on the system's Node, so it is JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const complete = Object.entries(packagesIn("package-lock.json")).every(
  ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
);

if (!complete) {
  console.error("Installing dependencies…");
  const { status } = spawnSync("npm ci --include=dev --loglevel=error", { shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}

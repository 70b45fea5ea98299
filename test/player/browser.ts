import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

async function packagedChromium() {
  // The package unpacks the libraries and fonts that a bare Linux lacks only where this variable is set.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs24.x";
  return (await import("@sparticuz/chromium")).default.executablePath();
}

export async function launchBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return chromium.launch({ executablePath: installed ?? (await packagedChromium()), args: FLAGS });
}

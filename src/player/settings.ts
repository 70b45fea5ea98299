const STORAGE_KEY = "beatproof";

const DEFAULTS = {
  player: "",
  /** How many milliseconds the sound reaches the ears later than the browser reports. */
  offset: 0,
  /** From 0 to 100. */
  volume: 60,
  apiKey: "",
};

type Settings = typeof DEFAULTS;

function stored(): Partial<Settings> {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
  } catch {
    return {};
  }
}

export const settings: Readonly<Settings> = { ...DEFAULTS, ...stored() };

export function saveSettings(changes: Partial<Settings>): void {
  Object.assign(settings, changes);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(settings));
  } catch {
    // Where the browser refuses storage, settings last until the page closes.
  }
}

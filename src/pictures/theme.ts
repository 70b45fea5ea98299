/** Discord shows a picture 400 to 520 px wide, so everything is drawn at twice that. */
export const WIDTH = 1040;
export const MARGIN = 36;

/** The smallest is still 10 px at a width of 400. */
export const SIZES = { axis: 26, label: 29, title: 46, figure: 68 } as const;

export const COLORS = {
  background: "#110e1b",
  panel: "#1f1a2f",
  grid: "#352e4d",
  text: "#fbf7ff",
  muted: "#a9a1c2",
  pink: "#ff6f96",
  blue: "#6cc3ff",
  green: "#5ceec0",
  gold: "#ffcb5c",
  violet: "#b49cff",
  silver: "#dbe6f2",
  red: "#ff5560",
} as const;

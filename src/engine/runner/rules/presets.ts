import type { Rules } from "./rules.ts";

/** Both restate examples from MouseDance's manual. Changing one's rules gives it new, empty leaderboards. */
export const RULE_PRESETS: Record<string, { description: string; rules: Rules }> = {
  "alternate-buttons": {
    description: "Odd numbers take the left button and even numbers the right. Hold a slider with that button alone.",
    rules: {
      collect: [
        { when: { parity: "odd", leftPressed: true }, react: "proceed" },
        { when: { parity: "even", rightPressed: true }, react: "proceed", effectId: "EvenHit" },
        { when: { topmost: false }, react: "none" },
        { when: { parity: "even" }, react: "shake", effectId: "EvenMiss" },
        { react: "shake" },
      ],
      sliderParts: [
        { when: { parity: "odd", leftHeld: true, rightHeld: false }, allow: true },
        { when: { parity: "even", leftHeld: false, rightHeld: true }, allow: true },
        { allow: false },
      ],
    },
  },
  mousedance: {
    description: "MouseDance's scoring: an object is worth more the higher the number on it, whatever the streak.",
    rules: {
      scoring: {
        sliders: "completion",
        bonus: { per: "number", difficulty: { settings: ["cs", "od"], divisor: 38, factor: 5 } },
      },
    },
  },
};

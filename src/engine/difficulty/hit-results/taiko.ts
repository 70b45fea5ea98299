import { accuracyOf, fillGrades } from "./grades.ts";
import { comboOf, type ModeResults, oksWithoutMisses } from "./mode-results.ts";

const GRADES = [
  { name: "n300", worth: 2 },
  { name: "n100", worth: 1 },
] as const;

export const taikoResults: ModeResults = {
  complete(difficulty, _options, play) {
    const grading = { judgements: difficulty.maxCombo, grades: GRADES };
    const state = { ...fillGrades(grading, play, "even"), maxCombo: comboOf(difficulty, play) };
    const statistics = { great: state.n300, ok: state.n100, miss: state.misses };
    return { state, accuracy: accuracyOf(grading, state), statistics };
  },

  read: ({ great = 0, ok = 0, miss = 0 }) => ({ n300: great, n100: ok, misses: miss }),

  withoutMisses: (state) => ({ n100: oksWithoutMisses(state) }),
};

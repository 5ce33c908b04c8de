import { exceeds } from "../../core/statistics/compare";
import type { ProficiencyFigures } from "../../core/validation/proficiency";
import { analytesIn, type Rule, rough } from "../subject";

/** The first score by which a round is unsatisfactory, if any. */
export function failedScore({ z, En, within_R, difference }: ProficiencyFigures["rounds"][number]) {
  if (z && !exceeds(3, Math.abs(z.value))) return { kind: "z", score: z };
  if (En && exceeds(Math.abs(En.value), 1)) return { kind: "En", score: En };
  return within_R?.value === false ? { kind: "R", score: difference } : undefined;
}

export const proficiencyFailed: Rule = (subject) => {
  for (const { name, figures, address } of analytesIn(subject, "proficiency")) {
    for (const [index, round] of figures.rounds.entries()) {
      const failed = failedScore(round);
      if (!failed) continue;
      const values = { analyte: name, round: round.round, score: rough(failed.score) };
      subject.warn(`proficiency-failed/${failed.kind}`, round.detail.typed.at, values, [
        ...address,
        "rounds",
        String(index),
      ]);
    }
  }
};

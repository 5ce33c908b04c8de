import { cellsOf, type Rule, rough } from "../subject";

export const biasSignificant: Rule = (subject) => {
  for (const { trueness, at, names, address } of cellsOf(subject)) {
    if (!trueness?.significant?.value || !trueness.zeta) continue;
    const { bias, zeta } = trueness;
    subject.warn(
      "bias-significant",
      at,
      { ...names, bias: rough(bias, 2), unit: bias.unit ?? "", zeta: rough(zeta) },
      address("trueness"),
    );
  }
};

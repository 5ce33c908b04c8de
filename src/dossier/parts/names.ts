import type { Text } from "../../diagnostics/finding";
import type { Id, Study } from "../../study/model";

/** What the study's things are called: by their names, or else their ids. */
export function namesIn(study: Study) {
  const among =
    (entries: ReadonlyMap<Id, { readonly name?: Text }>) =>
    (id: Id): Text =>
      entries.get(id)?.name ?? id;
  const stockOf = (substance: Id) => [...study.stocks.values()].find((stock) => stock.substance === substance);
  return {
    analyte: among(study.analytes),
    level: among(study.levels),
    balance: among(study.balances),
    stock: among(study.stocks),
    solution: among(study.solutions),
    budget: among(study.budgets),
    liquid: (id: Id): Text => (study.solutions.get(id) ?? study.stocks.get(id))?.name ?? id,
    substance: (id: Id): Text => study.analytes.get(id)?.name ?? stockOf(id)?.name ?? id,
    unit: (analyte: Id) => study.analytes.get(analyte)?.unit,
  };
}

export type Names = ReturnType<typeof namesIn>;

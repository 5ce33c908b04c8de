import type { Definition, Figure, Value } from "../../core/figure";
import { isList } from "../../core/figure";

/** Those of these formulas that really went into some figures, each as the first figure that it gave. */
export function formulasUsed(
  roots: readonly (Figure<Value> | undefined)[],
  wanted: readonly Definition[],
): Figure<Value>[] {
  const first = new Map<Definition | undefined, Figure<Value>>();
  const seen = new Set(roots);
  for (const figure of seen) {
    if (!figure?.inputs) continue;
    if (!first.has(figure.definition)) first.set(figure.definition, figure);
    for (const input of Object.values(figure.inputs)) {
      for (const item of isList(input) ? input : [input]) if (item.inputs) seen.add(item);
    }
  }
  return wanted.flatMap((definition) => first.get(definition) ?? []);
}

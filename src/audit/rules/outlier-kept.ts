import type { OutlierTest } from "../../core/validation/measurements";
import { cellsOf, type Rule } from "../subject";

const TESTS: readonly OutlierTest[] = ["cochran", "grubbs", "grubbs_pair"];

export const outlierKept: Rule = (subject) => {
  for (const { block, precision, at, names, address } of cellsOf(subject)) {
    // The tests are those before exclusion, so once the procedure has removed something they no longer describe the data.
    if (precision.detail.excluded.some((entry) => "test" in entry)) continue;
    const test = TESTS.find((name) => precision[name]?.verdict.value === "outlier");
    if (!test) continue;
    const values = { ...names, test: { key: `outlier_tests.${test}` } };
    subject.warn(
      block.outliers === "keep" ? "outlier-kept/keep" : "outlier-kept/protected",
      at,
      values,
      address("precision"),
    );
  }
};

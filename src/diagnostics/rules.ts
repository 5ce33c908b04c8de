/** The warnings that an assessor would raise. A study may acknowledge any of them. */
export const WARNING_RULES = [
  "certificate-expired",
  "certificate-missing",
  "over-capacity",
  "shelf-life",
  "range-uncovered",
  "extrapolation",
  "too-few-results",
  "outlier-kept",
  "too-many-excluded",
  "no-spread",
  "bias-significant",
  "loq-above-range",
  "uncertainty-implausible",
  "few-degrees-of-freedom",
  "approval-stale",
  "linearisation",
  "out-of-control",
  "proficiency-failed",
  "verification-failed",
  "air-out-of-range",
  "trials-outside-domain",
] as const;

export type WarningRule = (typeof WARNING_RULES)[number];

import type { Section } from "../section";
import { assigned } from "./assigned";
import { calibration } from "./calibration";
import { comparison } from "./comparison";
import { control } from "./control";
import { limits } from "./limits";
import { linearity } from "./linearity";
import { matrix } from "./matrix";
import { precision } from "./precision";
import { preparation } from "./preparation";
import { proficiency } from "./proficiency";
import { qualitative } from "./qualitative";
import { recovery } from "./recovery";
import { resources } from "./resources";
import { robustness } from "./robustness";
import { routine } from "./routine";
import { scope } from "./scope";
import { selectivity } from "./selectivity";
import { trueness } from "./trueness";
import { uncertainty } from "./uncertainty";

/** The body of a dossier, in order. */
export const SECTIONS: Readonly<Record<string, Section>> = {
  scope,
  resources,
  preparation,
  selectivity,
  calibration,
  linearity,
  limits,
  precision,
  matrix,
  trueness,
  recovery,
  comparison,
  proficiency,
  robustness,
  control,
  qualitative,
  uncertainty,
  assigned,
  routine,
};

/** The names that a laboratory's own template may have. */
export const TEMPLATE_NAMES: readonly string[] = [
  ...Object.keys(SECTIONS),
  "summary",
  "introduction",
  "conclusion",
  "raw",
  "software",
  "clauses",
];

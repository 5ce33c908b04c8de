import type { Language } from "../diagnostics/finding";

export const FORMATS = ["html", "pdf", "json", "docx", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];
export const DEFAULT_FORMATS: readonly Format[] = ["html", "pdf", "json"];

export const RESULTS_FILE = "results.json";

export const fileName = (format: Format, language: Language): string =>
  format === "json" ? RESULTS_FILE : `dossier.${language}.${format}`;

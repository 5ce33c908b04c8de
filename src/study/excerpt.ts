import type { Origin } from "../diagnostics/finding";
import { LIMITS, MEGABYTE } from "./limits";
import type { StudySource } from "./source";
import { decode } from "./text/encoding";

/** Gives the text of the line that a diagnostic points at; none in a workbook or a picture. */
export function lineReader(source: StudySource): (at: Origin) => string | undefined {
  const files = new Map<string, string[] | undefined>();
  return ({ file, line }) => {
    if (!files.has(file)) {
      const bytes = source.read(file, LIMITS.studyMegabytes * MEGABYTE);
      files.set(file, typeof bytes === "string" ? undefined : decode(bytes)?.text.split("\n"));
    }
    return files.get(file)?.[line - 1];
  };
}

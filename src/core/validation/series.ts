import type { Id } from "../../study/model";
import { PRECISION } from "../catalogue";
import { attempt, derive } from "../derive";
import type { Figure } from "../figure";
import type { Measurement } from "./measurements";
import { groupBy } from "./sample";

export interface SeriesFigures {
  readonly id: Id;
  readonly measurements: readonly Measurement[];
  readonly n: Figure;
  readonly mean: Figure;
  /** Absent for a single result. */
  readonly s?: Figure;
}

export function seriesOf(measurements: readonly Measurement[]): SeriesFigures[] {
  return Array.from(
    groupBy(measurements, ({ series }) => series),
    ([id, own]) => {
      const inputs = { y: own.map(({ result }) => result) };
      const s = own.length > 1 ? attempt(PRECISION.series_sd, inputs) : undefined;
      return {
        id,
        measurements: own,
        n: derive(PRECISION.series_size, inputs),
        mean: derive(PRECISION.series_mean, inputs),
        s,
      };
    },
  );
}

/** The series that have a standard deviation. */
export const replicated = (series: readonly SeriesFigures[]) =>
  series.filter((one): one is SeriesFigures & { s: Figure } => one.s !== undefined);

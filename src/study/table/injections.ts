// Tables of results or peak areas by level and series, with the analytes in rows or in columns.
import type { Id, Replicate, StandardPeak } from "../model";
import { NOT_NEGATIVE, POSITIVE } from "../shape/numbers";
import { namesOf, type Reading, type Standard } from "../shape/reading";
import type { Node } from "../yaml/node";
import { impliedAnalyte, inUnitOf, lookUp, ofKind } from "./analytes";
import { AREA_HEADERS, type TableSpec } from "./columns";
import type { Row } from "./grid";
import { openTable } from "./open";
import type { Table } from "./table";

const ETHANOL_NAMES = ["этанол", "etanol"];

export interface Injection {
  readonly analyte: Id;
  readonly level: Id;
  readonly series: Id;
  readonly replicate: Replicate;
}

const measuredAnalytes = ({ analytes }: Reading, standard?: Standard) =>
  [...analytes].filter(([id, { kind, formula }]) => kind === "quantitative" && !formula && id !== standard?.peak);

function specFor(reading: Reading, standard?: Standard): TableSpec {
  const named = new Map(measuredAnalytes(reading, standard).map(([id, { name }]) => [id, namesOf(name)]));
  const required = ["level", ["value", ...named.keys()]];
  const columns = ["level", "series", "replicate", "analyte", "value", "date", "operator"] as const;
  if (!standard) return { required, standard: [...columns, "unit"], named };
  named.set("value", AREA_HEADERS).set(standard.peak, standard.peak === "ethanol" ? ETHANOL_NAMES : []);
  return { required: [...required, [standard.peak, "analyte"]], standard: [...columns, "amount"], named };
}

/** Tells which cells of a row hold which analyte's value. */
function layoutOf(
  table: Table,
  reading: Reading,
  standard?: Standard,
): ((row: Row) => (readonly [Id, string])[]) | undefined {
  const wide = measuredAnalytes(reading, standard).flatMap(([id]) => (table.has(id) ? [[id, id] as const] : []));
  if (!table.has("value")) return () => wide;
  if (wide[0])
    return reading.error("column/repeated", table.top, { name: "value", first: "value", second: wide[0][0] });
  if (!table.has("analyte")) {
    const analyte = impliedAnalyte(table.top, reading);
    return analyte === undefined ? undefined : () => [[analyte, "value"]];
  }
  const analyteOf = lookUp("analyte", table, reading);
  return (row) => {
    if (standard && table.text(row, "analyte") === standard.peak) return [[standard.peak, "value"]];
    const [named, at] = [analyteOf(row), table.at(row, "analyte")];
    const analyte = named === undefined ? undefined : ofKind(named, "quantitative", at, reading);
    if (analyte === undefined) return [];
    if (!reading.analytes.get(analyte)?.formula) return [[analyte, "value"]];
    return table.once(analyte, () => reading.error("analyte/calculated", at, { id: analyte })) ?? [];
  };
}

function standardPeak(
  table: Table,
  row: Row,
  analyte: Id,
  area: StandardPeak["area"] | undefined,
  standard: Standard,
  reading: Reading,
) {
  const amount = table.number(row, "amount", { ...inUnitOf(analyte, reading), ...POSITIVE });
  if (table.isEmpty(row, "amount") && !standard.hasAmount(analyte)) {
    table.once("amount", () => reading.error("standard/amount", table.at(row, "amount"), { peak: standard.peak }));
  }
  return area && { area, amount };
}

/** `standard` is given where the table holds peak areas. Undefined after an error. */
export function readInjections(node: Node, reading: Reading, standard?: Standard): Injection[] | undefined {
  const table = reading.analytesBroken ? undefined : openTable(node, specFor(reading, standard), reading);
  const cellsOf = table && layoutOf(table, reading, standard);
  if (!table || !cellsOf) return undefined;
  const levelOf = lookUp("level", table, reading);
  const resultColumns = ["value", ...reading.analytes.keys()].filter((column) => table.has(column));
  const [places, lines] = [new Map<string, number>(), new Map<string, number>()];
  const found: (Injection & { row: Row; key: string })[] = [];
  const areas = new Map<string, StandardPeak["area"] | undefined>();

  const whole = table.each((row) => {
    // An empty result still takes its place in the series; a row of remarks under the table does not.
    const blank = resultColumns.every((column) => table.isEmpty(row, column));
    if (blank && !reading.declared.level.has(table.text(row, "level") ?? "")) return;
    const level = levelOf(row);
    const series = !table.has("series") ? "1" : blank ? table.text(row, "series") : table.id(row, "series");
    if (level === undefined || series === undefined) return;
    const [date, operator] = [table.day(row, "date"), table.text(row, "operator")];
    const ownArea =
      standard && !blank && table.has(standard.peak) ? table.needed(row, standard.peak, POSITIVE) : undefined;
    for (const [analyte, column] of cellsOf(row)) {
      const cell = `${analyte}\n${level}\n${series}`;
      places.set(cell, (places.get(cell) ?? 0) + 1);
      if (table.isEmpty(row, column)) continue;
      const id = table.has("replicate") ? table.id(row, "replicate") : String(places.get(cell));
      const rule = !standard ? inUnitOf(analyte, reading) : analyte === standard.peak ? POSITIVE : NOT_NEGATIVE;
      const value = table.number(row, column, rule);
      if (id === undefined) continue;
      const earlier = table.has("replicate") ? lines.get(`${cell}\n${id}`) : undefined;
      if (earlier)
        table.once(`${row.line}`, () =>
          reading.error("table/repeated", table.at(row), { level, series, replicate: id, line: earlier }),
        );
      if (table.has("replicate")) lines.set(`${cell}\n${id}`, row.line);
      const key = standard
        ? table.has(standard.peak)
          ? `${row.line} ${found.length}`
          : `${level}\n${series}\n${id}`
        : "";
      if (standard && (analyte === standard.peak || table.has(standard.peak))) areas.set(key, ownArea ?? value);
      if (value && analyte !== standard?.peak)
        found.push({ analyte, level, series, replicate: { id, value, date, operator }, row, key });
    }
  });
  if (!whole) return undefined;
  if (!found.length) return reading.error("table/empty", node.at);
  if (!standard) return found;

  const before = reading.report.findings.length;
  const injections = found.map(({ row, key, replicate, ...injection }) => {
    const area =
      areas.get(key) ?? table.once(key, () => reading.error("standard/area", table.at(row), { peak: standard.peak }));
    return {
      ...injection,
      replicate: { ...replicate, standard: standardPeak(table, row, injection.analyte, area, standard, reading) },
    };
  });
  return reading.report.findings.length === before ? injections : undefined;
}

/** How to get from one unit to another: to = from · factor + offset. */
export interface Conversion {
  readonly factor: number;
  readonly offset: number;
}

/** Each unit as a power of ten of its dimension's first one. */
const DIMENSIONS: readonly Readonly<Record<string, number>>[] = [
  { g: 0, kg: 3, mg: -3, µg: -6 },
  { mL: 0, L: 3, µL: -3 },
  { hPa: 0, Pa: -2, kPa: 1 },
  { "g/L": 0, "kg/m3": 0, "g/mL": 3, "mg/L": -3, "µg/L": -6 },
  { "g/g": 0, "1": 0, "%": -2, "mg/g": -3, "mg/kg": -6, "µg/kg": -9 },
  { "mg/L AA": 0, "g/L AA": 3 },
];

/** Undefined where the two units measure different things. Both are in their canonical spelling. */
export function conversion(from: string, to: string): Conversion | undefined {
  if (from === to) return { factor: 1, offset: 0 };
  const powers = DIMENSIONS.find((units) => Object.hasOwn(units, from) && Object.hasOwn(units, to));
  return powers && { factor: Number(`1e${(powers[from] ?? 0) - (powers[to] ?? 0)}`), offset: 0 };
}

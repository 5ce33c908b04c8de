import type { Section } from "../section";

export const calibration: Section = () => undefined;

import type { Section } from "../section";

export const selectivity: Section = () => undefined;

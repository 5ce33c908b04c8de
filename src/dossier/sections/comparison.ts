import type { Section } from "../section";

export const comparison: Section = () => undefined;

import type { Section } from "../section";

export const precision: Section = () => undefined;

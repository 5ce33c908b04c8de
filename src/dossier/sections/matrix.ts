import type { Section } from "../section";

export const matrix: Section = () => undefined;

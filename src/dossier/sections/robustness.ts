import type { Section } from "../section";

export const robustness: Section = () => undefined;

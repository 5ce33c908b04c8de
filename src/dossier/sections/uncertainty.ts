import type { Section } from "../section";

export const uncertainty: Section = () => undefined;

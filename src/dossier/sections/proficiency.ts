import type { Section } from "../section";

export const proficiency: Section = () => undefined;

import type { Section } from "../section";

export const qualitative: Section = () => undefined;

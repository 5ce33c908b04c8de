import type { Section } from "../section";

export const recovery: Section = () => undefined;

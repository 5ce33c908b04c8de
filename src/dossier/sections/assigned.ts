import type { Section } from "../section";

export const assigned: Section = () => undefined;

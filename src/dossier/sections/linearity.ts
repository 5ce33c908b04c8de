import type { Section } from "../section";

export const linearity: Section = () => undefined;

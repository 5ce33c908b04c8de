import type { Section } from "../section";

export const limits: Section = () => undefined;

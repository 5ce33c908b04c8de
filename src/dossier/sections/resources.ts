import type { Section } from "../section";

export const resources: Section = () => undefined;

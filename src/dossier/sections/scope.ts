import type { Section } from "../section";

export const scope: Section = () => undefined;

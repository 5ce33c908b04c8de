import type { Section } from "../section";

export const preparation: Section = () => undefined;

import type { Section } from "../section";

export const trueness: Section = () => undefined;

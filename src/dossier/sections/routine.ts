import type { Section } from "../section";

export const routine: Section = () => undefined;

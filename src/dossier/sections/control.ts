import type { Section } from "../section";

export const control: Section = () => undefined;

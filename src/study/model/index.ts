export * from "./experiments";
export * from "./resources";
export * from "./study";
export * from "./values";

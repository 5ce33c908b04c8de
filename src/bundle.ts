// The ways into the bundle. Each loads only the code that it needs.

export const command = () => import("./cli/main");
export const worker = () => import("./repository/worker");
export const library = () => import("./index");

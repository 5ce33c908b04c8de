import launcher from "./launch.cjs";

export const { load, compute, render } = await launcher.library();

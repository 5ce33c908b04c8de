// Every formula of the program. The core evaluates these; the dossier, `explain` and the workbook print the same ones.
export * from "./checks";
export * from "./general";
export * from "./gravimetry";
export * from "./linearity";
export * from "./precision";
export * from "./uncertainty";

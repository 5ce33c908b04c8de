import { RELATIVE_PERCENT as PERCENT } from "../figure";
import { chapter } from "./chapter";

export const RECOVERY = chapter("recovery", "eurachem-fitness", {
  single: ["R_i = 100 * (C - C_0) / C_add", PERCENT],
  single__blank: ["R_i = 100 * C / C_add", PERCENT],
  recovery: ["Rbar = mean(R_i)", PERCENT],
  t: "t = abs(Rbar - 100) / (s / sqrt(n))",
});

export const COMPARISON = chapter("comparison", "burnus", {
  difference: ["d = xbar_1 - xbar_2", "@xbar_1"],
  t__welch: "t = abs(d) / sqrt(s_1^2 / n_1 + s_2^2 / n_2)",
  dof: "nu = (s_1^2 / n_1 + s_2^2 / n_2)^2 / ((s_1^2 / n_1)^2 / (n_1 - 1) + (s_2^2 / n_2)^2 / (n_2 - 1))",
  F_critical: "F_crit = f_quantile(0.975, n_1 - 1, n_2 - 1)",
  mean_difference: ["dbar = mean(d_i)", "@d_i"],
  t__paired: "t = abs(dbar) / (s_d / sqrt(n))",
});

export const PROFICIENCY = chapter("proficiency", "iso13528", {
  difference: ["D = x - X", "@x"],
  sd: ["sigma = R / 2.8", "@R"],
  z: "z = D / sigma",
  En: "E_n = D / sqrt(U_x^2 + U_X^2)",
  within_R: ["within = abs(D) <= R", undefined, "burnus"],
  u_assigned__expanded: ["u_X = U_X / 2", "@U_X", "nordtest537"],
  u_assigned__consensus: ["u_X = sigma / sqrt(p)", "@sigma", "nordtest537"],
  rms_bias_rel: ["RMS = sqrt(mean((100 * D_i / X_i)^2))", PERCENT, "nordtest537"],
  u_assigned_rel: ["u_ref = mean(100 * u_i / abs(X_i))", PERCENT, "nordtest537"],
});

export const CONTROL = chapter("control", "iso7870-2", {
  limit: ["L = x_c + k * s", "@x_c"],
  run: "i = position(x, x_c, s)",
  in_control: "stable = sum(i > n - 20) == 0",
});

export const ROBUSTNESS = chapter("robustness", "eurachem-fitness", {
  effect: ["E = xbar_1 - xbar_0", "@xbar_1"],
  t: "t = abs(E) / (s * sqrt(1 / n_1 + 1 / n_0))",
  critical_effect: ["E_crit = t_crit * s * sqrt(1 / n_1 + 1 / n_0)", "@s"],
});

export const QUALITATIVE = chapter("qualitative", "burnus", {
  outcomes: "n_j = distinct(x_i)",
  consistent: "consistent = max(n_j) == 1",
  agreement: ["A = 100 * sum(x_i == e_i) / count(e_i)", PERCENT],
});

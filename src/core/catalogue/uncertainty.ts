import { RELATIVE_PERCENT as PERCENT } from "../figure";
import { chapter } from "./chapter";

/** From what is known of an input to its value and standard uncertainty. */
export const INPUT = chapter("input", "gum", {
  u__expanded: ["u = U / k", "@U"],
  u__rectangular: ["u = a / sqrt(3)", "@a"],
  u__triangular: ["u = a / sqrt(6)", "@a"],
  u__arcsine: ["u = a / sqrt(2)", "@a"],
  u__thermal: ["u = abs(x * Delta_t * alpha) / sqrt(3)", "@x", "quam"],
  u__mean: ["u = s / sqrt(n)", "@s"],
  u__between_rectangular: ["u = (b - a) / sqrt(12)", "@a"],
  u__between_triangular: ["u = (b - a) / sqrt(24)", "@a"],
  u__between_sloping: ["u = (b - a) / sqrt(18)", "@a", "janko"],
  estimate__middle: ["x = (a + b) / 2", "@a"],
  estimate__falling: ["x = a + (b - a) / 3", "@a", "janko"],
  estimate__rising: ["x = b - (b - a) / 3", "@a", "janko"],
});

export const PROPAGATION = chapter("propagation", "gum", {
  sensitivity: "c_i = derivative(y, x_i)",
  contribution: "u_i = c_i * u",
  u: ["u_c = sqrt(sum(u_i^2))", "@u_i"],
  u__correlated: ["u_c = sqrt(max(0, sum(u_i^2) + 2 * sum(r_ab * u_a * u_b)))", "@u_i"],
  u__exact: "u_c = 0",
  correlation: "r_ab = r * (u_a / u_A) * (u_b / u_B)",
  share: ["h_i = 100 * (u_i / u_c)^2", PERCENT],
  covariance_share: ["h_cov = 100 - sum(h_i)", PERCENT],
  dof: "nu_eff = 1 / sum((u_i / u_c)^4 / nu_i)",
  k__student: "k = t_quantile((1 + p) / 2, floor(nu_eff))",
  k__normal: "k = normal_quantile((1 + p) / 2)",
  U: ["U = k * u_c", "@u_c"],
  u_rel: ["u_rel = 100 * u_c / abs(y)", PERCENT],
  U_rel: ["U_rel = 100 * U / abs(y)", PERCENT],
});

export const MONTE_CARLO = chapter("monte_carlo", "jcgm101", {
  mean: ["ybar = simulated_mean(y, u_c, M)", "@y"],
  u: ["u_MC = simulated_sd(y, u_c, M)", "@y"],
  low: ["y_low = simulated_quantile(y, u_c, M, (1 - p) / 2)", "@y"],
  high: ["y_high = simulated_quantile(y, u_c, M, (1 + p) / 2)", "@y"],
  outside_domain: "M_0 = simulated_failures(y, u_c, M)",
  first_order_low: ["y_1 = y - k * u_c", "@y"],
  first_order_high: ["y_2 = y + k * u_c", "@y"],
  tolerance: ["delta = max(10^(floor(log10(round(u_c, 2))) - 1) / 2, 0.05 * u_c)", "@u_c"],
  agrees: "agrees = abs(y_low - y_1) <= delta && abs(y_high - y_2) <= delta",
});

export const REPRODUCIBILITY = chapter("reproducibility", "burnus", {
  U_R: ["U_R = 2 * R / 2.8", "@R"],
  ratio: "q = U / U_R",
  verdict: "verdict = if(q <= 0.1, 'too low', if(q > 1, 'too high', 'plausible'))",
});

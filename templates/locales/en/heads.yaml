heads:
  analyte: Analyte
  experiment: Experiment
  level: Level
  levels: Levels
  series: Series
  replicate: Replicate
  number: No.
  date: Date
  operator: Operator
  unit: Unit
  range: Range
  matrix: Matrix
  balance: Balance
  stock: Stock
  solution: Solution
  certificate: Certificate
  concentration: Concentration
  mass_fraction: Mass fraction
  reference: Reference value
  quantity: Quantity
  value: Value
  result: Result
  results: Results
  sample: Sample
  test: Test
  statistic: Statistic
  critical: Critical value
  finding: Finding
  significant: Significant
  reason: Reason
  requirement: Requirement
  verdict: Verdict
characteristics:
  stocks: Stocks
  solutions: Standards
  levels: Reference values
  response_factors: Response factors
  precision: Precision
  s_r: Repeatability
  s_I: Intermediate precision
  trueness: Trueness
  dependence: Dependence on level
  subranges: Assigned characteristics
  matrix: Matrix effect
  linearity: Linearity
  limits: Limits
  recovery: Recovery
  comparison: Comparison of methods
  proficiency: Proficiency tests
  control: Stability of results
  robustness: Robustness
  qualitative: Qualitative results
  budgets: Measurement uncertainty
  empirical: Uncertainty from the validation data
  other: Other
requirement:
  min: "{quantity} ≥ {low}"
  max: "{quantity} ≤ {high}"
  between: "{low} ≤ {quantity} ≤ {high}"
  is: "{quantity}: {is}"
  where: "{requirement} for levels {range}"
  subrange: sub-range {number}
keys:
  value: value
  u: $u$
  U: $U$
  u_rel: $u_rel$
  U_rel: $U_rel$
  u_ref: $u_ref$
  reading_u: $u$
  sensitivity: $c_i$
  contribution: $u_i$
  share: share
  covariance_share: share of covariances
  name: name
  difference: difference
  passed: check passed
  rrf: $RRF$
  rsd: $RSD$
  n: $n$
  p: $P$
  precision/p: number of series
  mean: mean
  s_r: $s_r$
  s_L: $s_L$
  s_I: $s_I$
  s_result: $s_res$
  rsd_r: $RSD_r$
  rsd_I: $RSD_I$
  r: $r$
  R: $R$
  r_rel: $r$
  R_rel: $R$
  CD: $CD$
  C: $C$
  series: series
  replicate: replicate
  reason: reason
  critical_5: critical value at 5 %
  critical_1: critical value at 1 %
  verdict: verdict
  cochran/verdict: Cochran’s test
  grubbs/verdict: Grubbs’s test
  grubbs_pair/verdict: Grubbs’s test for a pair
  reproducibility/verdict: $U$ against the reproducibility
  high: $G_max$
  low: $G_min$
  monte_carlo/high: $y_high$
  monte_carlo/low: $y_low$
  h: $h$
  k: $k$
  reference: $mu$
  bias: $Delta$
  bias_rel: $Delta_rel$
  s_bias: $s_Delta$
  t: $t$
  t_critical: $t_crit$
  t_significant: significant by the $t$ test
  zeta: $zeta$
  significant: significant
  trueness/significant: significant bias
  intercept_test/significant: significant intercept
  comparison/significant: significant difference
  robustness/significant: significant effect
  a: $a$
  b: $b$
  b_rel: $b_rel$
  c: $c$
  d: $d$
  r2: $r2$
  from: lower end
  to: upper end
  levels: levels
  F: $F$
  F_critical: $F_crit$
  chi2: $chi2$
  same: same repeatability
  slope: slope
  intercept: intercept
  s_slope: $s_b$
  s_intercept: $s_a$
  s_yx: $s_yx$
  slope_through_origin: $b_0$
  homogeneous: homogeneous variances
  linear: linear by Mandel’s test
  s: $s$
  lod: $LOD$
  loq: $LOQ$
  blank/lod: $LOD$ from blanks
  blank/loq: $LOQ$ from blanks
  signal_to_noise/lod: $LOD$ from noise
  signal_to_noise/loq: $LOQ$ from noise
  calibration/lod: $LOD$ from the line
  calibration/loq: $LOQ$ from the line
  decision: $x_C$
  recovery: $Rbar$
  dof: $nu$
  round: round
  z: $z$
  En: $E_n$
  within_R: within $R$
  rms_bias_rel: $RMS$
  u_assigned_rel: $u_ref$
  centre: $x_c$
  in_control: in control
  run: run
  rule: rule
  effect: $E$
  consistent: consistent
  agreement: agreement
  agrees: confirmed by Monte Carlo
  outside_domain: $M_0$
  U_R: $U_R$
  ratio: $U / U_R$
conditions:
  time: time
  day: day
  operator: operator
  equipment: equipment
  instrument: instrument
  calibration: calibration
  reagents: reagents
  laboratory: laboratory
distributions:
  normal: normal
  t: $t$
  rectangular: rect.
  triangular: triang.
  arcsine: arcsine
  falling: falling triang.
  rising: rising triang.
qualifiers:
  purity: purity
  mass_fraction: mass fraction
  concentration: concentration
  breath: gas
  mass: mass
  density: density
  air_density: air
  monte_carlo: Monte Carlo
  lack_of_fit: lack of fit
  homogeneity: homogeneity
  intercept_test: intercept
  blank: blanks

symbols:
  c_i: sensitivity coefficient
  u_i: contribution to the standard uncertainty
  u_c: combined standard uncertainty
budget:
  estimate: Estimate
  evaluation: Type, distribution
  share: Share
  share_axis: Share of the variance, %
  covariance: Covariances
  result: result
  note: The contribution $u_i$ is in the unit of the result.
  note_components: Indented rows are the components of the quantity above them. The contribution $u_i$ is in the unit of the result.
  chart: Figure {chart} shows the largest shares.
  chart_caption: Shares of the variance. {name}
uncertainty:
  empirical_heading: From precision and trueness
  empirical: "At each level with a reference value, the uncertainty of a result combines its precision with the bias and the uncertainty of that bias; results are not corrected for it [@cherepitsa]:"
  empirical_table: The relative expanded uncertainty is {size} (Table {table}).
  overview: The relative expanded uncertainty is {size} (Table {table}); its terms are in Annex {appendix}.
  empirical_caption: Uncertainty by level
  overview_caption: Relative expanded uncertainty by level ($k = 2$), %
  headline: "$U_rel$: {size}"
  of_budget: "Uncertainty: {name}"
  with_k: $k$ = {k}
  propagation_heading: Propagation through a model
  propagation: The uncertainties of the inputs are propagated through the exact derivatives of the model [@gum]. Type A is evaluated from a series of observations, type B by other means.
  model: The measurement model is
  read_back: A concentration is read from the calibration line by formula {readBack}; the line’s mean response and slope are inputs of the budget [@quam].
  correlations: "The correlation coefficients are: {correlations}."
  correlation: $r$({a}, {b}) = {r}
  budget: The budget is in Table {table}. The largest source is “{largest}”, with {share} of the variance.
  budget_caption: Uncertainty budget. {name}
  covariance: Some inputs are correlated or share a source; the row of covariances makes their shares up to 100 %.
  standard: The standard method’s reproducibility limit at this value is $R$ = {R}. Formula {formula} turns it into an expanded uncertainty [@burnus].
  standard_finding: Here $U_R$ = {U_R} and $U / U_R$ = {ratio}. A ratio over 0.1 and up to 1 is expected, so the uncertainty is {verdict}.
  report: The result is to be reported as {result}, where the number after ± is the expanded uncertainty with {coverage}.
  relative: That is {relative} of the value.
  coverage:
    usual: $k$ = {k}, for a coverage probability of about 95 %
    unclaimed: $k$ = {k}; no coverage probability is claimed
    given: $k$ = {k}, for a coverage probability of {percent} % at $nu_eff$ = {dof}
  raw_caption: Inputs of the budgets
  as_typed: Value and spread
  typed:
    from: taken from {address}
    balance: read on “{balance}”
    thermal: ±{range} °C at {expansion} per °C
    u: $u$ = {size}
    expanded: $U$ = {size}, $k$ = {k}
    rectangular: ±{size}, rectangular
    triangular: ±{size}, triangular
    arcsine: ±{size}, arcsine
    observations: "observations: {values}"
    between: between {low} and {high}
    responses: "responses: {values}"
  symbols:
    m: number of determinations in a reported result
    s_L: between-series standard deviation
    s_r: repeatability standard deviation
    s_res: standard deviation of a reported result
    Delta: bias
    s_Delta: standard deviation of the bias
    u_ref: standard uncertainty of the reference value
    b: standard uncertainty from bias
    u: standard uncertainty
    u_i: contribution to the standard uncertainty
    nu_i: degrees of freedom of that contribution
    r_ab: correlation coefficient of two inputs
    u_a: contribution of the first of them
    u_b: contribution of the second
    ybar_0: mean response of the sample
    R: reproducibility limit of the standard method
monte_carlo:
  intro: The interval was checked by {trials} Monte Carlo trials (seed {seed}), each input being drawn from its own distribution [@jcgm101]. Table {table} compares the two {percent} % intervals.
  caption: Check by Monte Carlo. {name}
  evaluation: Evaluation
  first_order: First order
  method: Monte Carlo
  low: Lower end
  high: Upper end
  chart: Figure {chart} shows the distribution of the trials.
  chart_caption: Monte Carlo trials against the first-order curve. {name}
  density: Relative density
  trials: trials
  curve: normal curve
  interval: Monte Carlo interval
  first_interval: first-order interval
  outside: "Trials in which the model had no value, and which are not in the interval: {outside}."
  agrees: Both ends agree within {tolerance}, so the first-order interval is confirmed.
  disagrees: The ends differ by more than {tolerance}, so the first-order interval is not confirmed. The {percent} % interval is that of Monte Carlo, {low} to {high}.

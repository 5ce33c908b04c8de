selectivity:
  and_other: Selectivity and other evidence
  other: Other evidence
  pass: In the author’s judgement, the requirement is met.
  fail: In the author’s judgement, the requirement is not met.
  headline: shown, not computed
calibration:
  intro: "Results are found against an internal standard ({peak}). The response factors come from injections of a calibration solution ({levels}) [@cherepitsa]:"
  amount: The content of the internal standard is {amount}.
  table: Table {table} gives the factors and their scatter.
  caption: Relative response factors
  injections: Injections
  raw_caption: Peak areas of the calibration injections
  headline: "$RRF$: {rrf}"
  symbols:
    mu: reference value of the calibration solution
    C_st: content of the internal standard
    A_st: area of its peak
    A: area of the analyte’s peak
linearity:
  intro: A straight line $y = a + b * x$ was fitted to every response by least squares [@iso8466-1].
  weighted: Where the line is weighted, so are the means and the tests, except that of homogeneity.
  table: Table {table} gives its parameters, and Figure {charts} shows it with its residuals.
  caption: Calibration line
  chart_caption: Calibration line and residuals
  weights: Weights
  by:
    none: none
    1/x: 1/$x$
    1/x2: 1/$x$²
    1/s2: 1/$s$²
  response: Response
  residual: Residual
  testing: Table {tests} tests the line. The intercept and the lack of fit are judged at the 5 % level; the ratio of the variances at the two ends, and Mandel’s comparison with a parabola, at the 1 % level [@iso8466-1, @burnus].
  tests_caption: Tests of the calibration line
  tests:
    intercept:
      name: Intercept, $t$
      passed: not significant
      failed: significant
    homogeneity:
      name: Variances, $F$
      passed: homogeneous
      failed: not homogeneous
    lack_of_fit:
      name: Lack of fit, $F$
      passed: not significant
      failed: significant
    mandel:
      name: Mandel’s test, $F$
      passed: linear
      failed: a parabola fits better
  straight: No significant departure from a straight line was found.
  curved: "The responses depart significantly from a straight line: {curved}."
  offset: "The intercept is significant, so the line must not be forced through the origin: {offset}."
  unweighted: "The scatter differs between the ends of the range, which an unweighted line does not allow for: {unweighted}."
  raw_caption: Calibration points
  headline: "$r2$: {r2}"
  symbols:
    x_i: concentration of a standard
    y_i: its response
    n: number of points
    a: intercept
    s_a: standard deviation of the intercept
    F: Fisher’s statistic

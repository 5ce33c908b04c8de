robustness:
  intro: "Each factor was varied between two settings. Its effect is tested by Student’s test at 95 % [@eurachem-fitness]:"
  table: Table {table} and Figure {charts} give the effects.
  caption: Effects of the factors
  chart_caption: Effects of the factors
  factor: Factor
  low: Low
  high: High
  effect: Effect
  none: "No factor has a significant effect: the method is robust within these settings."
  significant: "These factors have a significant effect and must be held more closely: {significant}."
  untested: No standard deviation was given, so the effects are not tested.
  raw_caption: Runs of the robustness test
  headline_none: no significant effect
  headline_some: "significant: {significant}"
  symbols:
    xbar_1: mean at the high setting
    xbar_0: mean at the low setting
    n_1: number of runs at the high setting
    n_0: that at the low setting
    s: standard deviation of one result
control:
  intro: "A control sample was followed on a Shewhart chart of single values [@iso7870-2], with warning limits at 2$s$ and action limits at 3$s$ from the centre. A signal is given by:"
  rules:
    beyond-3s: one value beyond an action limit
    two-of-three: two of three successive values beyond the same warning limit
    nine-one-side: nine successive values on one side of the centre
    six-trend: six successive values rising or falling throughout
  table: Table {table} gives the limits, and Figure {charts} the chart.
  caption: Parameters of the control chart
  chart_caption: Control chart
  run: Run
  runs: Runs
  baseline: Baseline
  given: given
  centre: centre line of a control chart
  warning: Warning limits
  action: Action limits
  lower: lower
  upper: upper
  lines:
    plus3: +3$s$
    plus2: +2$s$
    minus2: −2$s$
    minus3: −3$s$
  signal: signal
  signals: Table {signals} lists the signals.
  signals_caption: Signals of the control chart
  rule: Rule
  at_runs: At runs
  stable: "There is no signal in the last 20 runs: the results are in statistical control."
  unstable: "There is a signal in the last 20 runs, so the results are not in control: {unstable}."
  raw_caption: Results of the control sample
  headline_stable: in control
  headline_unstable: not in control
qualitative:
  intro: Each sample was tested repeatedly (Table {table}, Figure {charts}). The results are consistent if every sample always gave the same one; the agreement is the share of results that are as expected (Table {totals}) [@burnus].
  caption: Qualitative results
  totals_caption: Consistency and agreement
  chart_caption: Results by sample
  expected: Expected
  unexpected: not as expected
  consistent: Consistent
  agreement: Agreement
  same: Every sample always gave the same result.
  varying: "These samples gave different results: {varying}."
  agreeing: The agreement with the expected results is {agreement}.
  no_uncertainty: A result that is a class has no mean or standard deviation, so no precision and no measurement uncertainty are stated for it.
  headline_consistent: consistent
  headline_varying: not consistent
  headline: agreement {agreement}

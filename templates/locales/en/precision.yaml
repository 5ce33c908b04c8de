precision:
  figures_heading: Standard deviations and limits
  levels:
    one: "{count} level"
    other: "{count} levels"
  design: Precision was studied at {levels}. The number of series was {series}, and of results in a series {results}.
  one_series: Repeatability was studied at {levels}, in one series at each; the number of results was {results}. One series gives no intermediate precision.
  conditions: "What changed between series: {conditions}."
  interlaboratory: Each series is a laboratory, so the precision over all series is the reproducibility.
  all_excluded: All results of the precision experiment are excluded, so it gives no figures.
  method: "The figures follow ISO 5725 [@iso5725-2, @iso5725-3, @iso5725-6]:"
  table: Table {tables} gives them for each level.
  overview:
    one: Table {tables} gives the relative standard deviations; Annex {appendix} has every figure of every level.
    other: Tables {tables} give the relative standard deviations; Annex {appendix} has every figure of every level.
  caption: Precision by level
  rsd_r_caption: Repeatability $RSD_r$ by level, %
  rsd_I_caption: Intermediate precision $RSD_I$ by level, %
  series: Figure {series} shows the results themselves.
  series_caption: Results by series
  deviations_caption: Results of all levels by series, as deviations from the level’s mean in its standard deviations
  deviation: Deviation
  mean: mean
  reference: reference value
  excluded: excluded
  finding_r: The relative standard deviation of repeatability is {rsd_r}.
  finding_I: That of intermediate precision is {rsd_I}.
  outliers_heading: Outliers
  testing: Cochran’s test compares the scatter within series; Grubbs’s tests look for one or two extreme means, or results where there is one series [@iso5725-2]. Beyond its 5 % critical value a statistic marks a straggler, and beyond its 1 % value an outlier.
  tests_here: Table {table} gives the statistics, before any automatic exclusion.
  mandel:
    one: Mandel’s $h$ shows how far each series’ mean lies from the others, and $k$ how much it scatters (Figure {mandel}).
    other: Mandel’s $h$ shows how far each series’ mean lies from the others, and $k$ how much it scatters (Figures {mandel}).
  mandel_caption: Mandel’s $h$ and $k$, with a bar for each series and level
  tests_caption: Outlier tests
  tests_note: "* Straggler. ** Outlier. The columns 5 % and 1 % are critical values; in the test for a pair, it is values below them that are significant."
  tests:
    cochran: Cochran
    grubbs: Grubbs, one value
    grubbs_pair: Grubbs, a pair
  tested_values: mean of a series, or a result
  tested_mean: mean of those values
  tested_s: their standard deviation
  clean: The tests find no outlier and no straggler.
  stragglers: "Stragglers, which always stay, are found at: {stragglers}."
  outliers: "Outliers are found at: {outliers}."
  procedure: "Outliers were excluded by the procedure of ISO 5725-2: by Cochran’s test one at a time, then by Grubbs’s."
  exclusions: Table {exclusions} lists everything that was excluded from the figures of precision and trueness.
  excluded_caption: Excluded data
  by_test: "{test}: {statistic}, against {critical} at 1 %"
  dependence_heading: Dependence on level
  dependence: Three models of the standard deviation $s$ against the level’s mean $m$ were fitted [@iso5725-2]. Table {table} has their coefficients, and Figure {charts} shows the power model.
  dependence_caption: Precision as a function of the level
  level_caption: Standard deviations against the level
  models:
    proportional: $s$ = $b$·$m$
    linear: $s$ = $a$ + $b$·$m$
    power: lg $s$ = $c$ + $d$·lg $m$
  occasions_caption: Dates and operators of the series
  areas_caption: Peak areas of the precision experiment
  results_caption: Results of the precision experiment
  struck_note: Values that are struck through were excluded.
  symbols:
    y: a result
matrix:
  intro: The repeatability in each matrix was pooled over those levels that lie within a factor of 2 of one in another matrix, and compared by Bartlett’s test [@burnus].
  table: Table {table} and Figure {charts} give the result.
  caption: Repeatability by matrix
  chart_caption: Repeatability by matrix
  same: Repeatability does not differ significantly between the matrices ($P$ ≥ 0.05).
  different: "Repeatability differs significantly between the matrices: {different}."
  headline_same: no significant effect
  headline_differs: repeatability differs
  symbols:
    nu_j: degrees of freedom of a matrix
    s_j: its pooled $RSD_r$
    s: $RSD_r$ pooled over all matrices
    g: number of matrices

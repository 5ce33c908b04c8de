assigned:
  intro: Within each range or sub-range, the method is assigned the largest figure found at any of its levels [@cherepitsa]. Table {precision} gives the precision of single determinations.
  accuracy: Table {accuracy} gives the trueness and the uncertainty of a reported result, which is {result}.
  as_in_scope: as stated for each measurand in the scope
  precision_caption: Assigned precision
  accuracy_caption: Assigned trueness and uncertainty
  repeatability: Repeatability $s_r$
  r: Repeatability limit $r$
  intermediate: Intermediate precision $s_I$
  R: Intermediate precision limit $R$
  b: Bias term $b$
  trueness: Trueness 2$b$
  u: Standard uncertainty $u$
  U: Expanded uncertainty $U$ ($k$ = 2)
  found: Sub-ranges were sought by the $F$ test at every cut between neighbouring levels. The best cut is taken if its $P$ is under 0.05 divided by the number of cuts; the untested gap goes to the less precise side.
  division: Table {division} gives the levels of each sub-range, and the $F$ test of its pooled precision against that of the one below.
  division_caption: Sub-ranges
  chart: In Figure {charts}, the points are the levels and the lines the assigned figures.
  chart_caption: Precision and uncertainty against the level
  boundary: boundary of the sub-ranges
  reporting: A result is to be written as $x$ ± $U$ with $k$ = 2, taking $U$ from its sub-range; a figure in % is a percentage of $x$. Give $U$ two significant digits, and end $x$ in the same place.
routine:
  intro: Table {table} gives the limits for accepting results in daily work, at a probability of 95 % [@iso5725-6].
  caption: Limits for accepting results
  range: Critical range $CR$
  difference: Critical difference $CD$
  relative: A limit in % is a percentage of the mean of the results that are compared.
  duplicates: "Two determinations made together are accepted if they differ by no more than $r$. Otherwise make two more: if the range of the four is within $CR$, report their mean, and if not, report their median and look for the cause."
  two_results: Two reported results from different series agree if they differ by no more than $CD$, and two single determinations if by no more than $R$.
  charts: The control sample is judged by the limits in Table {charts}. After a signal, hold the results of that run until its cause is found.
  charts_caption: Limits of the control chart
  symbols:
    s_r: repeatability standard deviation
    s_res: standard deviation of a reported result

limits:
  blanks: "From blanks, the limits are multiples of the standard deviation of single blank results [@burnus, @eurachem-fitness]:"
  from_noise: "From the ratio of signal to noise, they are the concentrations at which that ratio is 3 and 10 [@burnus]:"
  line: From the unweighted calibration line, for one response, the limit of quantification is the concentration whose confidence half-width is 1/$k$ of it, and the others are [@din32645]
  table: Table {table} says which definition gave which number; the summary quotes the largest.
  caption: Limits of detection and quantification
  chart_caption: The limits by each definition
  definition: Definition
  by_blanks: "Blanks: $n$ = {n}, $xbar$ = {mean}, $s$ = {s}, $k_D$ = {k_D}, $k_Q$ = {k_Q}"
  by_noise: Signal to noise
  by_line: "Calibration line: $alpha$ = {alpha}, $k$ = {k}"
  kinds:
    blank: blanks
    noise: signal to noise
    line: calibration line
  start: start of the range
  blank_mean: mean of the blanks
  blank_s: their standard deviation
  below: The measuring range starts at or above the limit of quantification, by every definition used.
  above: "The largest limit of quantification is above the start of the range: {above}."
  blanks_caption: Results of the blanks
  noise_caption: Signal and noise
  signal: Signal
  noise: Noise
  headline: "$LOD$: {lod}; $LOQ$: {loq}"
  symbols:
    k_D: factor for detection
    k_Q: factor for quantification
    C_i: concentration
    N_i: noise
    S_i: signal
    n: number of points

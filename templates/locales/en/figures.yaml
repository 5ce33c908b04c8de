# The names of the general, gravimetric and uncertainty figures of the catalogue.
figures:
  general:
    same: value
    converted: value in another unit
    count: number of values
    mean: mean
    sd: standard deviation
    rsd: relative standard deviation
    largest: largest value
    smallest: smallest value
    percent_of: amount given as a percentage of the value
    dof: degrees of freedom
    t_critical: critical value of Student's t (two-sided, 95 %)
    significant: statistical significance
    variance_ratio: ratio of the variances
  criteria:
    verdict: verdict on the requirement
    fitness: fitness for the intended use
  weighing:
    repeatability: standard uncertainty from the repeatability of the balance
    max_error: largest error of indication up to the load
    net: mass, not corrected for air buoyancy
    mass: mass, corrected for air buoyancy
  density:
    air: density of air
    air_formula: standard uncertainty of the formula for the density of air
    water: density of water
    ethanol: density of the mixture of ethanol and water
  stock:
    purity: purity, as a mass fraction
    half_width: half-width assumed for the purity
    impurity: mass fraction of the impurity
  solution:
    headspace_loss: largest relative loss of ethanol to the headspace
    total_mass: mass of the solution
    mass_fraction: mass fraction in the solution
    portion: mass of the substance in an addition
    concentration: mass concentration in the solution
    breath: mass concentration of ethanol in the gas
    found_fraction: mass fraction of ethanol found from the density
    difference: difference found by the check
    passed: outcome of the check
  reference:
    value: reference value
  input:
    u: standard uncertainty
    estimate: estimate of the input quantity
  propagation:
    sensitivity: sensitivity coefficient
    contribution: contribution to the standard uncertainty
    u: combined standard uncertainty
    correlation: correlation coefficient
    share: share of the variance
    covariance_share: share of the covariances in the variance
    dof: effective degrees of freedom
    k: coverage factor
    U: expanded uncertainty
    u_rel: relative standard uncertainty
    U_rel: relative expanded uncertainty
  monte_carlo:
    mean: mean of the Monte Carlo trials
    u: standard deviation of the Monte Carlo trials
    low: lower end of the Monte Carlo interval
    high: upper end of the Monte Carlo interval
    outside_domain: number of trials in which the model had no value
    first_order_low: lower end of the first-order interval
    first_order_high: upper end of the first-order interval
    tolerance: numerical tolerance
    agrees: agreement of the two intervals
  reproducibility:
    U_R: expanded uncertainty implied by the standard method's reproducibility
    ratio: ratio of the two expanded uncertainties
    verdict: plausibility of the uncertainty
  own:
    model: result of the measurement model
    step: intermediate quantity of the model
    analyte: calculated result
    limit: limit of the requirement
    reproducibility: reproducibility limit of the standard method
  internal_standard:
    amount: content of the internal standard
    injection: response factor from one injection
    rrf: relative response factor
    result: result
  precision:
    series_size: number of results in a series
    series_mean: mean of a series
    series_sd: standard deviation in a series
    p: number of series
    n: number of results
    mean: mean of all results
    s_r: repeatability standard deviation
    s_d: weighted standard deviation of the series means
    effective_size: effective number of results in a series
    s_L: between-series standard deviation
    s_I: intermediate precision standard deviation
    s_result: standard deviation of a reported result
    rsd_r: relative repeatability standard deviation
    rsd_I: relative intermediate precision standard deviation
    r: repeatability limit
    R: intermediate precision limit
    CD: critical difference of two reported results
    critical_range: critical range of four determinations
  outliers:
    usual_size: commonest number of results in a series
    cochran: Cochran’s statistic
    cochran_critical: critical value of Cochran’s test
    grubbs_high: Grubbs’s statistic for the highest value
    grubbs_low: Grubbs’s statistic for the lowest value
    grubbs_t: Student’s quantile for Grubbs’s test
    grubbs_critical: critical value of Grubbs’s test
    pair_high: Grubbs’s statistic for the two highest values
    pair_low: Grubbs’s statistic for the two lowest values
    pair_critical: critical value of Grubbs’s test for a pair
    verdict: outcome of the outlier test
    mandel_h: Mandel’s h
    mandel_spread: root mean square of the series’ standard deviations
    mandel_k: Mandel’s k
    mandel_t: Student’s quantile for Mandel’s h
    mandel_h_critical: critical value of Mandel’s h
    mandel_k_critical: critical value of Mandel’s k
  dependence:
    proportional: coefficient of the proportional model
    weight: weight of a level
    centre: weighted mean level
    slope: slope of the linear model
    intercept: intercept of the linear model
    exponent: exponent of the power model
    constant: constant of the power model
    r2: coefficient of determination
  trueness:
    bias: bias
    s_bias: standard deviation of the bias
    t: Student’s statistic
    zeta: zeta score of the bias
    significant: significance of the bias
    b: standard uncertainty from bias
    u: standard uncertainty of a result
    U: expanded uncertainty
    relative: value relative to the level
  subranges:
    largest: largest value among the levels
    intermediate: assigned intermediate precision
    u_rel: relative standard uncertainty for a real sample
    trueness_index: index of trueness
    level_dof: degrees of freedom of a level
    dof: degrees of freedom
    pooled: pooled standard deviation
    p: probability in the F test
    boundary: boundary of the sub-ranges
  matrix:
    chi2: Bartlett’s statistic
    p: probability in Bartlett’s test
    same: equality of repeatability
  line:
    x_mean: mean concentration of the standards
    y_mean: mean response
    Sxx: sum of squares of the concentrations
    slope: slope
    intercept: intercept
    residual: residual
    SS: residual sum of squares
    dof: degrees of freedom
    s_yx: residual standard deviation
    s_slope: standard deviation of the slope
    s_intercept: standard deviation of the intercept
    r2: coefficient of determination
    slope_through_origin: slope of the line through the origin
    pure_error: sum of squares within replicates
    skew: skew of the concentrations
    square_term: square term, orthogonal to the line
    curvature: curvature
    SS_parabola: residual sum of squares of the parabola
  linearity:
    raw_weight: weight before scaling
    weight: weight, scaled to a mean of 1
    standards: number of different concentrations
    intercept_t: Student’s statistic of the intercept
    homogeneity_critical: critical ratio of the variances
    homogeneous: homogeneity of the variances
    lack_of_fit: statistic of the test for lack of fit
    lack_of_fit_p: probability in the test for lack of fit
    mandel: statistic of Mandel’s test
    mandel_critical: critical value of Mandel’s test
    linear: linearity by Mandel’s test
    read_back: concentration read from the line
    response_u: standard uncertainty of a mean response
  limits:
    lod: limit of detection
    loq: limit of quantification
    decision: decision limit
    quadratic: term of the equation for the limit of quantification
  recovery:
    single: recovery of one addition
    recovery: mean recovery
    t: Student’s statistic
  comparison:
    difference: difference of the two methods
    t: Student’s statistic
    dof: degrees of freedom by Welch
    F_critical: critical ratio of the variances
    mean_difference: mean difference
  proficiency:
    difference: difference from the assigned value
    sd: standard deviation for proficiency assessment
    z: z score
    En: normalised error
    within_R: agreement within the reproducibility limit
    u_assigned: standard uncertainty of the assigned value
    rms_bias_rel: root mean square of the relative differences
    u_assigned_rel: mean relative uncertainty of the assigned values
  control:
    limit: limit of the control chart
    run: run at which a rule is broken
    in_control: absence of signals in the last 20 runs
  robustness:
    effect: effect of the factor
    t: Student’s statistic
    critical_effect: smallest significant effect
  qualitative:
    outcomes: number of different results of a sample
    consistent: consistency of the results
    agreement: agreement with the expected results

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

diagnostics:
  cycle:
    message: "These figures depend on one another in a circle: {cycle}."
    hint: One of them must get its value from somewhere else.
  chain-too-long:
    message: More than {limit} figures depend on one another in a chain.
    hint: Shorten the chain of dilutions or budgets.
  unknown-figure:
    message: There is no figure “{figure}”.
    hint: "{suggestion}"
  unknown-figure/absent:
    message: The data of this study do not give “{figure}”.
    hint: Add the data that it needs, or take another figure. {suggestion}
  not-a-figure/group:
    message: “{figure}” is a group of figures, not one.
    hint: Name one of them, such as {example}.
  not-a-figure/other:
    message: “{figure}” is not a number.
    hint: The addresses of numbers are those of results.json.
  unknown-id/substance:
    message: The solution holds no “{substance}”.
    hint: "{suggestion}"
  out-of-range/figure:
    message: This comes to {value}, which is impossible here.
    hint: Check the figure or formula that it is taken from.
  mass-fraction/computed:
    message: A mass fraction of “{stock}” comes to {value}, which is not between 0 and 1.
    hint: "Check the units: a percentage needs its %."
  wrong-unit/figure:
    message: “{figure}” is in {has}, which cannot be converted to {wanted}.
    hint: Take a figure of the right kind, or correct the unit.
  wrong-unit/level:
    message: The content of “{analyte}” in “{solution}” cannot be expressed in “{unit}”.
    hint: Give the analyte a unit such as mg/kg, %, mg/L or mg/L AA, or type the level’s “reference”.
  outside-domain/formula:
    message: “{figure}” has no value, because {step} has none.
    hint: Look for a division by 0, or a root or logarithm of a negative number.
  outside-domain/liquid:
    message: “{figure}” needs {step}, which is outside the range of that formula.
    hint: "Water: 0 to 40 °C. Ethanol and water: −20 to 40 °C, mass fractions of 0 to 1, densities in g/L."
  outside-domain/trials:
    message: The model of “{budget}” has no value in nearly all Monte Carlo trials.
    hint: Check the spreads of the inputs under a root, a logarithm or a density.
  density-missing:
    message: The density of “{liquid}” is needed here.
    hint: "Give it a “density” in g/L, or “density: oiml” for a mixture of ethanol and water."
  density-implausible:
    message: “{liquid}” has a density of {density} g/L, and the air {air} g/L.
    hint: A bare density is in g/L; write “g/mL” after one such as 0.789.
  density-difference:
    message: The density difference {value} g/L is positive, but the solution is lighter than water.
    hint: Give the solution’s density minus that of water, with its minus sign.
  no-ethanol:
    message: “{liquid}” holds no ethanol, which this needs.
    hint: "The stock must have the id “ethanol”, or “substance: ethanol”."
  no-breath:
    message: “{solution}” is not a breath standard.
    hint: "Give it “breath: {temperature: 34}”."
  no-reference:
    message: The level “{level}” has no reference value for “{analyte}” to calibrate with.
    hint: Give the level a “solution” that holds it, or a “reference”.
  not-calibrated:
    message: “{analyte}” has peak areas but no calibration injection.
    hint: Add its areas to internal_standard.calibration.
  no-line:
    message: “{analyte}” has no calibration line to read back from.
    hint: It needs a “linearity” block without an id, with at least three points.
  weight/zero:
    message: The weight {weights} cannot be computed at a concentration of {concentration}.
    hint: Leave the blank out of the line, or choose other weights.
  weight/spread:
    message: "The weight {weights} cannot be computed at {concentration}: there are no replicates that differ."
    hint: Measure every standard at least twice, with enough digits, or choose other weights.
  weight/read-back:
    message: The weight {weights} cannot be computed at the concentration read back, {concentration}.
    hint: Check the responses.
  correlation/impossible:
    message: No quantities can have all the correlations of “{budget}” at once.
    hint: "Check their signs and sizes: the matrix must be positive semi-definite."
  correlation/shared:
    message: “{a}” and “{b}” share an input, so their correlation is already counted.
    hint: Remove this correlation.
  correlation/nested:
    message: “{a}” or “{b}” comes from a budget that has correlations of its own.
    hint: State all the correlations in one budget.
  coverage/correlated:
    message: In “{budget}” a correlated input has finite degrees of freedom, so no k follows from a probability.
    hint: "Give “coverage: {k: …}”."
  coverage/dof:
    message: “{budget}” has less than one effective degree of freedom.
    hint: "Check each “dof”, or give “coverage: {k: …}”."
  exclusion-unmatched/level:
    message: "This exclusion matches nothing: the level “{level}” has no such results."
    hint: Check the level and the analyte.
  exclusion-unmatched/series:
    message: "This exclusion matches nothing: the level “{level}” has no series “{series}”."
    hint: "Its series are: {known}."
  exclusion-unmatched/replicate:
    message: "This exclusion matches nothing: series “{series}” at “{level}” has no replicate “{replicate}”."
    hint: "Its replicates are: {known}."
  criterion-type/number:
    message: “{figure}” is a number.
    hint: Compare it with “min” or “max”.
  criterion-type/boolean:
    message: “{figure}” is true or false.
    hint: "Write “is: true” or “is: false”."
  criterion-type/string:
    message: “{figure}” is a word, here “{value}”.
    hint: Compare it with “is” and a word.
  criterion-not-evaluated/absent:
    message: A requirement was not evaluated, because the data do not give {figures}.
    hint: Add the data, or narrow the criterion. A missing figure never passes.
  criterion-not-evaluated/no-level:
    message: A requirement depends on the level x, which {figures} does not have.
    hint: Only figures of a level or a budget have an x; give the others a fixed limit.
  criterion-not-evaluated/where:
    message: No level of {figures} lies within “where”, so the requirement was not evaluated.
    hint: Add a level in that interval, or correct it.
  buoyancy-not-corrected:
    message: The weighings of “{solution}” are not corrected for air buoyancy.
    hint: Give “ambient” to correct them; it is about 0.1 % of each mass.
  purity-spread-assumed:
    message: The purity of “{stock}” has no uncertainty, so a rectangular half-width of {width} is assumed.
    hint: Give the certificate’s uncertainty if it states one.
  not-computed/no-results:
    message: No results are left for {figures}.
    hint: All are missing or excluded.
  not-computed/one-result:
    message: "One result gives no standard deviation or test: {figures}."
    hint: Measure at least twice.
  not-computed/one-series:
    message: "One series gives repeatability, but no intermediate precision or empirical uncertainty: {figures}."
    hint: Those need series on different days.
  not-computed/single-results:
    message: "Series of one result give no repeatability: {figures}."
    hint: That needs replicates within a series.
  not-computed/few-series:
    message: "Two series are too few for the tests of Grubbs and Mandel: {figures}."
    hint: They need three.
  not-computed/no-spread:
    message: "The values do not scatter, so the tests that divide by their scatter are absent: {figures}."
    hint: Record more digits.
  not-computed/zero-value:
    message: "Relative figures are absent where the value is 0: {figures}."
    hint: Use the figures in the unit.
  not-computed/unpaired:
    message: "Replicates that lack one of the formula’s analytes give no calculated result: {figures}."
    hint: Results are paired by level, series and replicate.
  not-computed/not-in-solution:
    message: "The level’s solution does not hold the analyte, so there is no trueness: {figures}."
    hint: The analyte’s id must be that of a stock’s substance or impurity.
  not-computed/few-levels:
    message: "The dependence of precision on the level is absent: {figures}."
    hint: It needs three levels whose results scatter.
  not-computed/no-bias:
    message: "Without a reference value, no trueness or uncertainty is assigned: {figures}."
    hint: Add a level with a reference value in that sub-range.
  not-computed/no-common-level:
    message: "The matrices have no levels within a factor of 2 of each other: {figures}."
    hint: Measure them at similar levels to compare them.
  not-computed/few-points:
    message: "Under three concentrations, linearity cannot be tested: {figures}."
    hint: Use five or more.
  not-computed/no-replicates:
    message: "Without replicates of the standards, homogeneity or lack of fit is not tested: {figures}."
    hint: Measure each standard at least twice.
  not-computed/no-limit:
    message: "The line does not give this limit: {figures}."
    hint: It is missing, has no scatter, or scatters too much.
  not-computed/no-scatter:
    message: "The effects are not tested: {figures}."
    hint: Give “s” and “dof” for the test.
  not-computed/no-score:
    message: "A round has no score: {figures}."
    hint: Give its sd or reproducibility, or both expanded uncertainties.
  not-computed/correlated-dof:
    message: "Effective degrees of freedom are absent: {figures}."
    hint: The Welch–Satterthwaite formula does not hold for correlated inputs with finite degrees of freedom.
  not-computed/heavy-tails:
    message: "The Monte Carlo standard deviation is absent: {figures}."
    hint: With 2 or fewer degrees of freedom an input has no variance; the interval still holds.

preparation:
  procedure: Procedure
  weighed: Each weighed addition is the difference of two readings of a balance, or one net reading.
  volumetric: Volumetric solutions were made up to the mark of their flasks.
  corrected: Masses are corrected for air buoyancy, for a balance adjusted with weights of 8000 g/L [@janko]; the density of air follows from its temperature $t$, pressure $p$ and humidity $h$ [@cipm2007], unless it was given.
  uncorrected: "Buoyancy is not corrected where the ambient conditions were not recorded: {uncorrected}."
  conditions: Table {conditions} gives the dates and conditions of preparation.
  conditions_caption: Conditions of preparation
  conditions_note: Standard uncertainties are in brackets.
  shelf_life: Shelf life
  additions: Table {additions} shows what went into each solution.
  additions_caption: Additions to the solutions
  made_up: "{solution}, made up to {volume}"
  added: Added
  tare: Tare
  gross: Gross or net
  u_mass: $u$($m$)
  u_volume: $u$($V_a$)
  composition_heading: Composition
  balance: "The content of a substance is the sum of what every addition brings, as its main substance, as an impurity or from a parent solution [@janko, @cherepitsa]:"
  ethanol_density: The density of anhydrous ethanol is taken as {ethanolDensity}.
  losses: "Ethanol that passes into the gas above the solution is allowed for by a factor of 1 with a rectangular half-width [@janko]:"
  storage: temperature of storage, °C
  equilibrations: number of times that the gas is renewed
  composition:
    one: The values obtained are in Table {composition}.
    other: The values obtained are in Tables {composition}.
  composition_caption: Values of the standards
  references_caption: Reference values of the levels
  uncertainties_caption: Relative expanded uncertainty of the reference values ($k = 2$), %
  of_level: "{substance}, level {level}"
  of_solution: "{substance} in “{solution}”"
  of_gas: ethanol in the gas from “{solution}”
  uncertainty_heading: Uncertainty of the standards
  reading: The uncertainty of one reading of a balance combines its repeatability (at least the scale interval $d$), the rounding at zero ($d$/√3) and under load ($d$/√6), the error of indication, the calibration and an eccentric load [@janko]. Where only an accuracy is stated, that is a rectangular half-width.
  eccentricity: For eccentricity, the standard uncertainty of the calibration is used ({eccentricity}); that holds only if the eccentricity error is within the calibration’s expanded uncertainty.
  assumed_purity: A purity stated without an uncertainty is taken as rectangular, with a half-width of 1 less the purity.
  propagation: "Uncertainties are propagated from the elementary inputs [@gum], so that a stock or a parent solution that is used twice counts as one input:"
  budget: "{name}: the budget is in Table {table}. The largest source is “{largest}”, with {share} of the variance."
  budget_caption: Uncertainty budget. {name}
  worst: The least certain value is “{name}”; its largest source is “{largest}”, with {share} of the variance. Annex {appendix} has its budget, and the main sources of every other value.
  sources_caption: Main sources of uncertainty of the standards
  sources: Largest shares of the variance
  checks_heading: Checks
  checks: "Each solution in Table {checks} was checked by an independent measurement, expressed as a concentration in the gas [@janko]:"
  checks_caption: Checks of the solutions
  check: Check
  by_density: "density against water: {difference} g/L at {temperature} °C"
  by_analyser: "analyser: {reading} mg/L, against {earlier} for “{previous}”"
  found_gas: concentration in the gas that the measured density implies
  tolerance: Tolerance
  passed: Passed
  headline: reference values with $U_rel$ of {U}
  symbols:
    W_1: gross reading
    W_0: tare reading
    W: net reading
    rho_air: density of air
    rho: density of the liquid
    t: temperature, °C
    p: air pressure
    h: relative humidity
    w: mass fraction
    w_i: mass fraction of an impurity
    C_i: content of an impurity per litre of anhydrous alcohol
    C: mass concentration
    rho_Et: density of anhydrous ethanol
    w_Et: mass fraction of ethanol
    m_a: mass of an addition
    w_a: mass fraction of the substance in that addition
    f: stability factor, equal to 1
    V_a: volume of an addition
    C_a: concentration of the substance in that addition
    V: volume of the solution
    v: volume of the gas over that of the liquid
    I: analyser’s reading for the solution
    I_0: its reading for the previous solution
    C_0: concentration in the gas of the previous solution
  none_corrected: The ambient conditions were not recorded, so masses are not corrected for air buoyancy.

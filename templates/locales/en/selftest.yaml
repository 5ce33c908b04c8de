selftest:
  kind: Software validation report
  program: Program
  platform: Platform
  expected: Expected
  obtained: Obtained
  agrees: Agrees
  passed: Every reference value was reproduced within its tolerance ({total} of {total}).
  failed: "Reference values that were not reproduced: {failed} of {total}. Do not use this installation."
  purpose: Examples with known answers were run through the installed program, from the text of a study to its figures, as evidence for clause 7.11.2 of ISO/IEC 17025 [@iso17025]. Their data are in the folder templates/selftest of the installation.
  scope: This holds for the version and the platform named in this report. Run the test again after either changes.
  mismatch: "Mismatch in the example “{example}”: {figure} is {obtained}, and should be {expected}."
  outcome: "{passed} of {total} checks passed. Written: {files}"
  examples:
    standard:
      title: A gravimetric standard
      source: "Source: the worked example of Janko et al. [@janko], tables 1 to 7. The tolerances follow the digits that it prints."
    dilution:
      title: Dilutions and an internal standard
      source: "Source: constructed data with exact answers. One solution takes its parent twice, so its uncertainty is right only if correlations are carried."
    precision:
      title: Precision and trueness
      source: "Source: constructed data whose variances are 1 within series and 4 between their means; the formulas are those of [@iso5725-2, @cherepitsa]."
    critical:
      title: Critical values and exclusion
      source: "Source: tabulated critical values of Cochran’s and Grubbs’s tests [@iso5725-2] and of Student’s test, with constructed data that hold one outlier."
    line:
      title: Calibration line and limits
      source: "Source: constructed points that each lie 1 off a known line, and tabulated quantiles of $t$ and $F$."
    budget:
      title: Uncertainty budgets
      source: "Source: constructed models with exact answers [@gum]. For Monte Carlo, the sum of two rectangular inputs is triangular; the tolerance allows for the scatter of the trials."
    checks:
      title: Other characteristics and the verdict
      source: "Source: constructed data, small enough to check by hand."

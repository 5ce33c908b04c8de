# The register that the example studies share: the laboratory, its instruments, balances and stocks.
# Everything here is invented. A study uses it with `lab: ../lab.yaml`, and its dossier lists the balances and
# stocks that the study really uses.

laboratory:
  name:
    en: Example Laboratory (fictitious)
    ru: Лаборатория-пример (вымышленная)
    pl: Laboratorium Przykładowe (fikcyjne)

balances:
  # Its error is taken from the calibration certificate. After a recalibration, make `certificate` a list and add
  # the new one to it: each weighing is judged by the certificate that held on its day, so old studies do not change.
  analytical:
    name: {en: Analytical balance, ru: Весы аналитические, pl: Waga analityczna}
    serial: EX-0001
    resolution: 0.0001 g
    capacity: 220 g
    certificate:
      number: EXAMPLE-M-01
      issuer: &calibration-laboratory
        en: Example Calibration Laboratory (fictitious)
        ru: Калибровочная лаборатория-пример (вымышленная)
        pl: Przykładowe Laboratorium Wzorcujące (fikcyjne)
      date: 2026-01-12
      valid_until: 2027-01-12
      max_error: 0.0003 g
      expanded: 0.00044 g
      k: 2

  # Its error is known from a check with weights; the certificate gives only the uncertainty of the calibration.
  precision:
    name: {en: Precision balance, ru: Весы прецизионные, pl: Waga precyzyjna}
    serial: EX-0002
    resolution: 0.01 g
    capacity: 6200 g
    check: {tolerance: 0.03 g, weights_u: 0.01 g}
    certificate:
      number: EXAMPLE-M-02
      issuer: *calibration-laboratory
      date: 2026-01-12
      valid_until: 2027-01-12
      expanded: 0.02 g
      k: 2

stocks:
  water:
    name: {en: purified water, ru: вода очищенная, pl: woda oczyszczona}
    purity: 1

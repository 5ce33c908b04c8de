# Volatile compounds in spirits by gas chromatography, with ethanol as the internal standard. The design and the
# levels are those of Cherepitsa, Zayats, Zadreyko and Sytova. They publish no raw data, so the weighings here are
# invented and the areas are simulated, at about their precision, by scripts/simulate-studies.js.
format: 1
title:
  en: Volatile compounds in spirits by gas chromatography, with ethanol as the internal standard
  ru: Определение летучих компонентов в спиртных напитках методом газовой хроматографии с этанолом в качестве внутреннего стандарта
profile: gost
languages: [ru, en]
lab: ../lab.yaml
simulated: true
document:
  number: ОВ-02/2026
  revision: "1"
  date: 2026-04-20
  prepared_by: { role: { en: Chemist, ru: Инженер-химик } }
  reviewed_by: { role: { en: Quality manager, ru: Менеджер по качеству } }
  approved_by: { role: { en: Head of the laboratory, ru: Заведующий лабораторией } }
  history:
    - { revision: "1", date: 2026-04-20, change: { en: First issue, ru: Первая редакция } }

method:
  name:
    {
      en: Gas chromatography with flame ionisation detection,
      ru: Газовая хроматография с пламенно-ионизационным детектированием,
    }
  scope:
    en: Nine volatile compounds in vodka and in ethyl alcohol, per litre of anhydrous alcohol (AA).
    ru: Девять летучих компонентов в водке и этиловом спирте в пересчёте на литр безводного спирта (б. с.).
  principle:
    en: >
      The sample is injected as it is. Its own ethanol serves as the internal standard, so nothing is added to it
      and its strength need not be measured.
    ru: >
      Пробу вводят без подготовки. Внутренним стандартом служит содержащийся в ней этанол, поэтому в пробу ничего
      не добавляют и её крепость не измеряют.

equipment:
  chromatograph:
    name: { en: Gas chromatograph, ru: Хроматограф газовый }
    serial: EX-0004
    certificate:
      number: EXAMPLE-V-01
      kind: verification
      issuer:
        &issuer { en: Example Calibration Laboratory (fictitious), ru: Калибровочная лаборатория-пример (вымышленная) }
      date: 2026-01-20
      valid_until: 2027-01-20

# The lower sub-range takes the five lowest levels, even where the spirit's own impurity lifts one over its end.
analytes:
  acetaldehyde:
    name: { en: Acetaldehyde, ru: Ацетальдегид }
    unit: mg/L AA
    range: [1, 2000]
    subranges: &usual [{ to: 10, levels: [S1, S2, S3, S4, S5] }, { to: 2000 }]
  methyl_acetate: { name: { en: Methyl acetate, ru: Метилацетат }, unit: mg/L AA, range: [1, 2000], subranges: *usual }
  ethyl_acetate: { name: { en: Ethyl acetate, ru: Этилацетат }, unit: mg/L AA, range: [1, 2000], subranges: *usual }
  methanol:
    name: { en: Methanol, ru: Метанол }
    unit: mg/L AA
    range: [13, 20000]
    subranges: [{ to: 100, levels: [S1, S2, S3, S4, S5] }, { to: 20000 }]
  isopropanol: { name: { en: 2-Propanol, ru: 2-Пропанол }, unit: mg/L AA, range: [2, 2000], subranges: *usual }
  propanol: { name: { en: 1-Propanol, ru: 1-Пропанол }, unit: mg/L AA, range: [1, 2000], subranges: *usual }
  isobutanol: { name: { en: Isobutanol, ru: Изобутанол }, unit: mg/L AA, range: [1, 2000], subranges: *usual }
  butanol: { name: { en: 1-Butanol, ru: 1-Бутанол }, unit: mg/L AA, range: [1, 2000], subranges: *usual }
  isoamyl: { name: { en: Isoamyl alcohol, ru: Изоамиловый спирт }, unit: mg/L AA, range: [1, 2000], subranges: *usual }

stocks:
  spirit:
    name: { en: rectified spirit, ru: спирт-ректификат }
    substance: ethanol
    purity: { value: 96.2 % vol, rectangular: 0.1 }
    impurities:
      methanol: { value: 3.0 mg/L AA, rectangular: 0.6 }
      isopropanol: { value: 1.2 mg/L AA, rectangular: 0.2 }
    certificate: { number: EXAMPLE-S-01, issuer: *issuer, date: 2026-02-10, valid_until: 2027-02-10 }
  acetaldehyde: { name: { en: acetaldehyde, ru: ацетальдегид }, purity: { value: 99.6 %, rectangular: 0.2 } }
  methyl_acetate:
    name: { en: methyl acetate, ru: метилацетат }
    purity: by_difference
    impurities: { methanol: { value: 0.08 %, rectangular: 0.03 }, water: { value: 0.12 %, rectangular: 0.05 } }
  ethyl_acetate:
    name: { en: ethyl acetate, ru: этилацетат }
    purity: by_difference
    impurities: { ethanol: { value: 0.10 %, rectangular: 0.04 }, water: { value: 0.05 %, rectangular: 0.03 } }
  methanol: { name: { en: methanol, ru: метанол }, purity: { value: 99.9 %, rectangular: 0.1 } }
  isopropanol: { name: { en: 2-propanol, ru: 2-пропанол }, purity: { value: 99.8 %, rectangular: 0.1 } }
  propanol: { name: { en: 1-propanol, ru: 1-пропанол }, purity: { value: 99.7 %, rectangular: 0.2 } }
  isobutanol: { name: { en: isobutanol, ru: изобутанол }, purity: { value: 99.6 %, rectangular: 0.2 } }
  butanol: { name: { en: 1-butanol, ru: 1-бутанол }, purity: { value: 99.8 %, rectangular: 0.1 } }
  isoamyl: { name: { en: isoamyl alcohol, ru: изоамиловый спирт }, purity: { value: 99.4 %, rectangular: 0.3 } }

# S8 is weighed from the pure compounds; S7 and S6 are its dilutions, and the rest those of S6.
solutions:
  S8:
    date: &made 2026-03-02
    shelf_life: 90
    additions:
      - { of: spirit, balance: analytical, net: 80.9312 }
      - { of: acetaldehyde, balance: analytical, net: 0.1934 }
      - { of: methyl_acetate, balance: analytical, net: 0.1927 }
      - { of: ethyl_acetate, balance: analytical, net: 0.1931 }
      - { of: methanol, balance: analytical, net: 1.9296 }
      - { of: isopropanol, balance: analytical, net: 0.1925 }
      - { of: propanol, balance: analytical, net: 0.1936 }
      - { of: isobutanol, balance: analytical, net: 0.1933 }
      - { of: butanol, balance: analytical, net: 0.1929 }
      - { of: isoamyl, balance: analytical, net: 0.1940 }
  S7:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 60.6418 }, { of: S8, balance: analytical, net: 21.1253 }],
    }
  S6:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 76.8504 }, { of: S8, balance: analytical, net: 4.2271 }],
    }
  S5:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 72.7935 }, { of: S6, balance: analytical, net: 8.1042 }],
    }
  S4:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 76.0261 }, { of: S6, balance: analytical, net: 4.8637 }],
    }
  S3:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 76.8119 }, { of: S6, balance: analytical, net: 4.0518 }],
    }
  S2:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 79.2743 }, { of: S6, balance: analytical, net: 1.6215 }],
    }
  S1:
    {
      date: *made,
      additions: [{ of: spirit, balance: analytical, net: 80.0876 }, { of: S6, balance: analytical, net: 0.8108 }],
    }

levels:
  S1: { solution: S1 }
  S2: { solution: S2 }
  S3: { solution: S3 }
  S4: { solution: S4 }
  S5: { solution: S5 }
  S6: { solution: S6 }
  S7: { solution: S7 }
  S8: { solution: S8 }

internal_standard: { peak: ethanol, calibration: calibration.csv }

precision:
  conditions: [time, operator]
  outliers: exclude
  areas: peaks.csv

evidence:
  selectivity:
    text:
      en: On the simulated chromatogram of S6, every peak is resolved to the baseline from its neighbours and from ethanol.
      ru: На смоделированной хроматограмме раствора S6 все пики разделены до базовой линии между собой и с пиком этанола.
    images:
      - file: chromatogram.svg
        caption:
          en: "Simulated chromatogram, time in minutes: 1 acetaldehyde, 2 methyl acetate, 3 ethyl acetate, 4 methanol, 5 2-propanol, 6 ethanol, 7 1-propanol, 8 isobutanol, 9 1-butanol, 10 isoamyl alcohol"
          ru: "Смоделированная хроматограмма, время в минутах: 1 — ацетальдегид, 2 — метилацетат, 3 — этилацетат, 4 — метанол, 5 — 2-пропанол, 6 — этанол, 7 — 1-пропанол, 8 — изобутанол, 9 — 1-бутанол, 10 — изоамиловый спирт"
    verdict: pass

not_applicable:
  recovery:
    en: The sample is injected without any preparation.
    ru: Пробу вводят без подготовки.

criteria:
  - { figure: subranges.*.0.U_rel, max: 30, source: &example { en: example limit, ru: условный норматив } }
  - { figure: subranges.*.1.U_rel, max: 10, source: *example }

acknowledged:
  - rule: range-uncovered
    reason:
      en: >
        The published design has no level between 10 and 100 mg/L (for methanol, between 100 and 1000 mg/L), and this
        example keeps it. A laboratory should add a level there before it uses the upper sub-range's figures in that gap.
      ru: >
        В опубликованном плане эксперимента нет уровня между 10 и 100 мг/л (для метанола — между 100 и 1000 мг/л);
        пример его повторяет. Прежде чем применять в этом промежутке показатели верхнего поддиапазона, лаборатории следует добавить уровень.
  - rule: bias-significant
    reason:
      en: Results are not corrected for bias; it is included in the assigned uncertainty.
      ru: Поправку на смещение не вносят, оно учтено в показателе точности.

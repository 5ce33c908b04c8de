heads:
  analyte: Analit
  experiment: Doświadczenie
  level: Poziom
  levels: Poziomy
  series: Seria
  replicate: Powtórzenie
  number: Nr
  date: Data
  operator: Wykonawca
  unit: Jednostka
  range: Zakres
  matrix: Matryca
  balance: Waga
  stock: Substancja wyjściowa
  solution: Roztwór
  certificate: Świadectwo
  concentration: Stężenie
  mass_fraction: Ułamek masowy
  reference: Wartość odniesienia
  quantity: Wielkość
  value: Wartość
  result: Wynik
  results: Wyniki
  sample: Próbka
  test: Test
  statistic: Statystyka
  critical: Wartość krytyczna
  finding: Wniosek
  significant: Istotne
  reason: Przyczyna
  requirement: Wymaganie
  verdict: Ocena
characteristics:
  stocks: Substancje wyjściowe
  solutions: Roztwory wzorcowe
  levels: Wartości odniesienia
  response_factors: Współczynniki odpowiedzi
  precision: Precyzja
  s_r: Powtarzalność
  s_I: Precyzja pośrednia
  trueness: Poprawność
  dependence: Zależność od poziomu
  subranges: Przypisane parametry
  matrix: Wpływ matrycy
  linearity: Liniowość
  limits: Granice
  recovery: Odzysk
  comparison: Porównanie metod
  proficiency: Badania biegłości
  control: Stabilność wyników
  robustness: Odporność
  qualitative: Wyniki jakościowe
  budgets: Niepewność pomiaru
  empirical: Niepewność z danych walidacji
  other: Inne
requirement:
  min: "{quantity} ≥ {low}"
  max: "{quantity} ≤ {high}"
  between: "{low} ≤ {quantity} ≤ {high}"
  is: "{quantity}: {is}"
  where: "{requirement} dla poziomów {range}"
  subrange: podzakres {number}
keys:
  value: wartość
  u: $u$
  U: $U$
  u_rel: $u_rel$
  U_rel: $U_rel$
  u_ref: $u_ref$
  reading_u: $u$
  sensitivity: $c_i$
  contribution: $u_i$
  share: udział
  covariance_share: udział kowariancji
  name: nazwa
  difference: różnica
  passed: sprawdzenie pozytywne
  rrf: $RRF$
  rsd: $RSD$
  n: $n$
  p: $P$
  precision/p: liczba serii
  mean: średnia
  s_r: $s_r$
  s_L: $s_L$
  s_I: $s_I$
  s_result: $s_res$
  rsd_r: $RSD_r$
  rsd_I: $RSD_I$
  r: $r$
  R: $R$
  r_rel: $r$
  R_rel: $R$
  CD: $CD$
  C: $C$
  series: seria
  replicate: powtórzenie
  reason: przyczyna
  critical_5: wartość krytyczna dla 5 %
  critical_1: wartość krytyczna dla 1 %
  verdict: ocena
  cochran/verdict: test Cochrana
  grubbs/verdict: test Grubbsa
  grubbs_pair/verdict: test Grubbsa dla pary
  reproducibility/verdict: $U$ wobec odtwarzalności
  high: $G_max$
  low: $G_min$
  monte_carlo/high: $y_high$
  monte_carlo/low: $y_low$
  h: $h$
  k: $k$
  reference: $mu$
  bias: $Delta$
  bias_rel: $Delta_rel$
  s_bias: $s_Delta$
  t: $t$
  t_critical: $t_crit$
  t_significant: istotne w teście $t$
  zeta: $zeta$
  significant: istotne
  trueness/significant: istotne obciążenie
  intercept_test/significant: istotny wyraz wolny
  comparison/significant: istotna różnica
  robustness/significant: istotny wpływ
  a: $a$
  b: $b$
  b_rel: $b_rel$
  c: $c$
  d: $d$
  r2: $r2$
  from: dolna granica
  to: górna granica
  levels: poziomy
  F: $F$
  F_critical: $F_crit$
  chi2: $chi2$
  same: jednakowa powtarzalność
  slope: nachylenie
  intercept: wyraz wolny
  s_slope: $s_b$
  s_intercept: $s_a$
  s_yx: $s_yx$
  slope_through_origin: $b_0$
  homogeneous: jednorodne wariancje
  linear: liniowa w teście Mandela
  s: $s$
  lod: $LOD$
  loq: $LOQ$
  blank/lod: $LOD$ z prób ślepych
  blank/loq: $LOQ$ z prób ślepych
  signal_to_noise/lod: $LOD$ z szumu
  signal_to_noise/loq: $LOQ$ z szumu
  calibration/lod: $LOD$ z krzywej
  calibration/loq: $LOQ$ z krzywej
  decision: $x_C$
  recovery: $Rbar$
  dof: $nu$
  round: runda
  z: $z$
  En: $E_n$
  within_R: w granicach $R$
  rms_bias_rel: $RMS$
  u_assigned_rel: $u_ref$
  centre: $x_c$
  in_control: pod kontrolą
  run: punkt
  rule: reguła
  effect: $E$
  consistent: wyniki zgodne
  agreement: zgodność
  agrees: potwierdzone metodą Monte Carlo
  outside_domain: $M_0$
  U_R: $U_R$
  ratio: $U / U_R$
conditions:
  time: czas
  day: dzień
  operator: wykonawca
  equipment: wyposażenie
  instrument: przyrząd
  calibration: wzorcowanie
  reagents: odczynniki
  laboratory: laboratorium
distributions:
  normal: norm.
  t: $t$
  rectangular: prost.
  triangular: trójk.
  arcsine: arcsin
  falling: trójk. malejący
  rising: trójk. rosnący
qualifiers:
  purity: czystość
  mass_fraction: ułamek masowy
  concentration: stężenie
  breath: gaz
  mass: masa
  density: gęstość
  air_density: powietrze
  monte_carlo: Monte Carlo
  lack_of_fit: brak dopasowania
  homogeneity: jednorodność
  intercept_test: wyraz wolny
  blank: próby ślepe

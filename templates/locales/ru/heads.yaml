heads:
  analyte: Аналит
  experiment: Эксперимент
  level: Уровень
  levels: Уровни
  series: Серия
  replicate: Определение
  number: №
  date: Дата
  operator: Оператор
  unit: Единица
  range: Диапазон
  matrix: Матрица
  balance: Весы
  stock: Исходное вещество
  solution: Раствор
  certificate: Сертификат
  concentration: Концентрация
  mass_fraction: Массовая доля
  reference: Опорное значение
  quantity: Величина
  value: Значение
  result: Результат
  results: Результаты
  sample: Проба
  test: Критерий
  statistic: Статистика
  critical: Критическое значение
  finding: Вывод
  significant: Значимо
  reason: Причина
  requirement: Требование
  verdict: Оценка
characteristics:
  stocks: Исходные вещества
  solutions: Стандартные растворы
  levels: Опорные значения
  response_factors: Коэффициенты отклика
  precision: Прецизионность
  s_r: Повторяемость
  s_I: Промежуточная прецизионность
  trueness: Правильность
  dependence: Зависимость от уровня
  subranges: Приписанные характеристики
  matrix: Влияние матрицы
  linearity: Линейность
  limits: Пределы
  recovery: Степень извлечения
  comparison: Сравнение методик
  proficiency: Проверки квалификации
  control: Стабильность результатов
  robustness: Устойчивость
  qualitative: Качественные результаты
  budgets: Неопределённость измерений
  empirical: Неопределённость по данным валидации
  other: Прочее
requirement:
  min: "{quantity} ≥ {low}"
  max: "{quantity} ≤ {high}"
  between: "{low} ≤ {quantity} ≤ {high}"
  is: "{quantity}: {is}"
  where: "{requirement} для уровней {range}"
  subrange: поддиапазон {number}
keys:
  value: значение
  u: $u$
  U: $U$
  u_rel: $u_rel$
  U_rel: $U_rel$
  u_ref: $u_ref$
  reading_u: $u$
  sensitivity: $c_i$
  contribution: $u_i$
  share: доля
  covariance_share: доля ковариаций
  name: название
  difference: разность
  passed: проверка пройдена
  rrf: $RRF$
  rsd: $RSD$
  n: $n$
  p: $P$
  precision/p: число серий
  mean: среднее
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
  series: серия
  replicate: определение
  reason: причина
  critical_5: критическое значение для 5 %
  critical_1: критическое значение для 1 %
  verdict: оценка
  cochran/verdict: критерий Кохрена
  grubbs/verdict: критерий Граббса
  grubbs_pair/verdict: критерий Граббса для двух значений
  reproducibility/verdict: $U$ относительно воспроизводимости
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
  t_significant: значимо по $t$-критерию
  zeta: $zeta$
  significant: значимо
  trueness/significant: значимое смещение
  intercept_test/significant: значимый свободный член
  comparison/significant: значимое различие
  robustness/significant: значимое влияние
  a: $a$
  b: $b$
  b_rel: $b_rel$
  c: $c$
  d: $d$
  r2: $r2$
  from: нижняя граница
  to: верхняя граница
  levels: уровни
  F: $F$
  F_critical: $F_crit$
  chi2: $chi2$
  same: повторяемость одинакова
  slope: наклон
  intercept: свободный член
  s_slope: $s_b$
  s_intercept: $s_a$
  s_yx: $s_yx$
  slope_through_origin: $b_0$
  homogeneous: дисперсии однородны
  linear: линейна по критерию Манделя
  s: $s$
  lod: $LOD$
  loq: $LOQ$
  blank/lod: $LOD$ по холостым пробам
  blank/loq: $LOQ$ по холостым пробам
  signal_to_noise/lod: $LOD$ по шуму
  signal_to_noise/loq: $LOQ$ по шуму
  calibration/lod: $LOD$ по градуировке
  calibration/loq: $LOQ$ по градуировке
  decision: $x_C$
  recovery: $Rbar$
  dof: $nu$
  round: раунд
  z: $z$
  En: $E_n$
  within_R: в пределах $R$
  rms_bias_rel: $RMS$
  u_assigned_rel: $u_ref$
  centre: $x_c$
  in_control: процесс стабилен
  run: точка
  rule: правило
  effect: $E$
  consistent: результаты согласуются
  agreement: совпадение
  agrees: подтверждено методом Монте-Карло
  outside_domain: $M_0$
  U_R: $U_R$
  ratio: $U / U_R$
conditions:
  time: время
  day: день
  operator: оператор
  equipment: оборудование
  instrument: прибор
  calibration: градуировка
  reagents: реактивы
  laboratory: лаборатория
distributions:
  normal: норм.
  t: $t$
  rectangular: равн.
  triangular: треуг.
  arcsine: арксин.
  falling: треуг. убыв.
  rising: треуг. возр.
qualifiers:
  purity: чистота
  mass_fraction: массовая доля
  concentration: концентрация
  breath: газ
  mass: масса
  density: плотность
  air_density: воздух
  monte_carlo: Монте-Карло
  lack_of_fit: адекватность
  homogeneity: однородность
  intercept_test: свободный член
  blank: холостые пробы

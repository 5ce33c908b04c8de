units:
  g: г
  kg: кг
  mg: мг
  µg: мкг
  L: л
  mL: мл
  µL: мкл
  Pa: Па
  hPa: гПа
  kPa: кПа
  MPa: МПа
  mol: моль
  mmol: ммоль
  µmol: мкмоль
  ng: нг
  m: м
  dm: дм
  cm: см
  mm: мм
  µm: мкм
  nm: нм
  s: с
  min: мин
  h: ч
  d: сут
  mg/L AA: мг/л б. с.
  g/L AA: г/л б. с.
  "% vol": "% об."
  "% m/m": "% масс."
words:
  "true": да
  "false": нет
  ok: норма
  straggler: квазивыброс
  outlier: выброс
  pass: выполнено
  fail: не выполнено
  not evaluated: не оценено
  fit: пригодна
  not fit: не пригодна
  incomplete: оценка не завершена
  plausible: правдоподобна
  too low: занижена
  too high: завышена
subscripts:
  air: возд
  add: доб
  cov: ков
  crit: кр
  eff: эфф
  Et: эт
  gas: газ
  high: верх
  low: ниж
  MC: МК
  ref: оп
  rel: отн
  res: рез
  st: ст
  water: вод
  mix: см
  I: I
symbols:
  alpha: уровень значимости
  k: коэффициент охвата
  n: число результатов
  nu: число степеней свободы
  s: среднее квадратическое отклонение
  u: стандартная неопределённость
  U: расширенная неопределённость
  rho_Et: плотность безводного этанола
functions:
  mean: ср
  sd: СКО
  count: число
  distinct: разл
  mode: мода
  ss: SS
  ss_without_highest_two: SS_high
  ss_without_lowest_two: SS_low
  log10: lg
  tan: tg
  asin: arcsin
  acos: arccos
  atan: arctg
  t_quantile: t
  f_quantile: F
  normal_quantile: z
  f_tail: Q_F
  chi2_tail: Q_chi
  grubbs_pair_table: G
  round: окр
  round_down: окр_low
  round_up: окр_high
  air_density: rho_air
  water_density: rho_water
  water_density_at: rho_water
  ethanol_density: rho_mix
  ethanol_fraction: w_mix
  fraction_at_strength: w_mix
  breath: C_gas
function_meanings:
  mean: среднее арифметическое
  sd: выборочное среднее квадратическое отклонение
  count: число значений
  distinct: число различных значений
  mode: наиболее частое значение
  ss: сумма квадратов отклонений от среднего
  ss_without_highest_two: сумма квадратов отклонений без двух наибольших значений
  ss_without_lowest_two: сумма квадратов отклонений без двух наименьших значений
  t_quantile: квантиль распределения Стьюдента (в индексе вероятность, в скобках число степеней свободы)
  f_quantile: квантиль распределения Фишера (в индексе вероятность, в скобках числа степеней свободы)
  normal_quantile: квантиль нормального распределения
  f_tail: вероятность превышения значения для распределения Фишера
  chi2_tail: вероятность превышения значения для распределения χ²
  grubbs_pair_table: табличное критическое значение критерия Граббса для двух значений
  round: округление до указанного числа значащих цифр
  round_down: округление вниз до указанного числа значащих цифр
  round_up: округление вверх до указанного числа значащих цифр
  air_density: плотность влажного воздуха как функция температуры, давления и влажности [@cipm2007]
  water_density: плотность воды как функция температуры [@tanaka]
  water_density_at: плотность воды как функция температуры и давления [@tanaka]
  ethanol_density: плотность водно-спиртовой смеси как функция массовой доли этанола и температуры [@oiml-r22]
  ethanol_fraction: массовая доля этанола в водно-спиртовой смеси как функция плотности и температуры [@oiml-r22]
  fraction_at_strength: массовая доля этанола при данной объёмной доле [@oiml-r22]
  breath: концентрация этанола в газе над раствором как функция массовой доли и температуры [@oiml-r126]
glossary:
  aa: б. с. = безводный спирт
  crm: АСО = аттестованный стандартный образец
  lod: LOD = предел обнаружения
  loq: LOQ = предел определения
  rrf: RRF = относительный коэффициент отклика
  rsd: RSD = относительное среднее квадратическое отклонение
  sd: СКО = среднее квадратическое отклонение
  si: СИ = Международная система единиц
substances:
  ethanol: этанол
  water: вода

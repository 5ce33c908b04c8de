robustness:
  intro: "Każdy czynnik zmieniano na dwóch poziomach. Jego efekt zbadano testem Studenta przy 95 % [@eurachem-fitness]:"
  table: Efekty podano w tabeli {table} i na rysunku {charts}.
  caption: Efekty czynników
  chart_caption: Efekty czynników
  factor: Czynnik
  low: Poziom dolny
  high: Poziom górny
  effect: Efekt
  none: "Żaden czynnik nie ma istotnego wpływu: w tych granicach metoda jest odporna."
  significant: "Te czynniki mają istotny wpływ i wymagają ściślejszej kontroli: {significant}."
  untested: Nie podano odchylenia standardowego, więc istotności efektów nie zbadano.
  raw_caption: Pomiary w badaniu odporności
  headline_none: brak istotnych efektów
  headline_some: "istotne: {significant}"
  symbols:
    xbar_1: średnia na poziomie górnym
    xbar_0: średnia na poziomie dolnym
    n_1: liczba pomiarów na poziomie górnym
    n_0: liczba pomiarów na poziomie dolnym
    s: odchylenie standardowe pojedynczego wyniku
control:
  intro: "Próbkę kontrolną śledzono na karcie Shewharta pojedynczych wartości [@iso7870-2], z granicami ostrzegawczymi 2$s$ i działania 3$s$ od linii centralnej. Sygnałem jest:"
  rules:
    beyond-3s: jeden punkt poza granicą działania
    two-of-three: dwa z trzech kolejnych punktów poza tą samą granicą ostrzegawczą
    nine-one-side: dziewięć kolejnych punktów po jednej stronie linii centralnej
    six-trend: sześć kolejnych punktów stale rosnących lub malejących
  table: Granice podano w tabeli {table}, a kartę na rysunku {charts}.
  caption: Parametry karty kontrolnej
  chart_caption: Karta kontrolna
  run: Numer pomiaru
  runs: Liczba punktów
  baseline: Bazowych
  given: zadane
  centre: linia centralna karty kontrolnej
  warning: Granice ostrzegawcze
  action: Granice działania
  lower: dolna
  upper: górna
  lines:
    plus3: +3$s$
    plus2: +2$s$
    minus2: −2$s$
    minus3: −3$s$
  signal: sygnał
  signals: Sygnały zestawiono w tabeli {signals}.
  signals_caption: Sygnały karty kontrolnej
  rule: Reguła
  at_runs: W punktach
  stable: "W ostatnich 20 punktach nie ma sygnału: wyniki są pod kontrolą statystyczną."
  unstable: "W ostatnich 20 punktach wystąpił sygnał, więc wyniki nie są pod kontrolą: {unstable}."
  raw_caption: Wyniki próbki kontrolnej
  headline_stable: pod kontrolą
  headline_unstable: poza kontrolą
qualitative:
  intro: Każdą próbkę badano kilkakrotnie (tabela {table}, rysunek {charts}). Wyniki są spójne, jeśli każda próbka zawsze dała ten sam; zgodność to udział wyników równych oczekiwanym (tabela {totals}) [@burnus].
  caption: Wyniki jakościowe
  totals_caption: Spójność i zgodność
  chart_caption: Wyniki według próbek
  expected: Oczekiwany
  unexpected: inny niż oczekiwany
  consistent: Spójne
  agreement: Zgodność
  same: Każda próbka zawsze dała ten sam wynik.
  varying: "Te próbki dały różne wyniki: {varying}."
  agreeing: Zgodność z wynikami oczekiwanymi wynosi {agreement}.
  no_uncertainty: Wynik będący klasą nie ma średniej ani odchylenia standardowego, więc nie podaje się dla niego precyzji ani niepewności pomiaru.
  headline_consistent: wyniki spójne
  headline_varying: wyniki niespójne
  headline: zgodność {agreement}

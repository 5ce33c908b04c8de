precision:
  figures_heading: Odchylenia standardowe i granice
  levels:
    one: "{count} poziomie"
    few: "{count} poziomach"
    many: "{count} poziomach"
    other: "{count} poziomach"
  design: Precyzję zbadano na {levels}. Liczba serii wynosiła {series}, a liczba wyników w serii {results}.
  one_series: Powtarzalność zbadano na {levels}, w jednej serii na każdym; liczba wyników wynosiła {results}. Jedna seria nie pozwala wyznaczyć precyzji pośredniej.
  conditions: "Między seriami zmieniano czynniki: {conditions}."
  interlaboratory: Każda seria pochodzi z innego laboratorium, więc precyzja ze wszystkich serii jest odtwarzalnością.
  all_excluded: Wszystkie wyniki doświadczenia wykluczono, więc nie wyznaczono precyzji.
  method: "Parametry obliczono według ISO 5725 [@iso5725-2, @iso5725-3, @iso5725-6]:"
  table: Ich wartości dla każdego poziomu podano w tabeli {tables}.
  overview:
    one: Względne odchylenia standardowe podano w tabeli {tables}, a wszystkie parametry poziomów w załączniku {appendix}.
    few: Względne odchylenia standardowe podano w tabelach {tables}, a wszystkie parametry poziomów w załączniku {appendix}.
    many: Względne odchylenia standardowe podano w tabelach {tables}, a wszystkie parametry poziomów w załączniku {appendix}.
    other: Względne odchylenia standardowe podano w tabelach {tables}, a wszystkie parametry poziomów w załączniku {appendix}.
  caption: Precyzja według poziomów
  rsd_r_caption: Powtarzalność $RSD_r$ według poziomów, %
  rsd_I_caption: Precyzja pośrednia $RSD_I$ według poziomów, %
  series: Same wyniki pokazano na rysunku {series}.
  series_caption: Wyniki według serii
  deviations_caption: Wyniki wszystkich poziomów według serii, jako odchylenia od średniej poziomu w jego odchyleniach standardowych
  deviation: Odchylenie
  mean: średnia
  reference: wartość odniesienia
  excluded: wykluczone
  finding_r: Względne odchylenie standardowe powtarzalności wynosi {rsd_r}.
  finding_I: Względne odchylenie standardowe precyzji pośredniej wynosi {rsd_I}.
  outliers_heading: Wartości odstające
  testing: Test Cochrana porównuje rozrzut wewnątrz serii; testy Grubbsa wykrywają jedną lub dwie skrajne średnie, a przy jednej serii skrajne wyniki [@iso5725-2]. Przekroczenie wartości krytycznej 5 % oznacza wartość wątpliwą, a 1 % wartość odstającą.
  tests_here: Statystyki sprzed automatycznego wykluczania podano w tabeli {table}.
  mandel: Statystyka $h$ Mandela pokazuje odchylenie średniej serii od pozostałych, a $k$ jej rozrzut (rys. {mandel}).
  mandel_caption: Statystyki $h$ i $k$ Mandela dla każdej serii i poziomu
  tests_caption: Testy wartości odstających
  tests_note: "* Wartość wątpliwa. ** Wartość odstająca. Kolumny 5 % i 1 % to wartości krytyczne; w teście dla pary istotne są wartości od nich mniejsze."
  tests:
    cochran: Cochran
    grubbs: Grubbs, jedna wartość
    grubbs_pair: Grubbs, para
  tested_values: średnia serii lub wynik
  tested_mean: średnia tych wartości
  tested_s: ich odchylenie standardowe
  clean: Testy nie wykazały wartości odstających ani wątpliwych.
  stragglers: "Wartości wątpliwe, które zawsze pozostają, stwierdzono dla: {stragglers}."
  outliers: "Wartości odstające stwierdzono dla: {outliers}."
  procedure: "Wartości odstające wykluczano według ISO 5725-2: najpierw kolejno testem Cochrana, potem testami Grubbsa."
  exclusions: Wszystkie wykluczone dane zestawiono w tabeli {exclusions}. Nie uwzględniono ich w precyzji ani poprawności.
  excluded_caption: Dane wykluczone
  by_test: "{test}: {statistic} wobec wartości krytycznej {critical} (1 %)"
  dependence_heading: Zależność od poziomu
  dependence: Dopasowano trzy modele zależności odchylenia standardowego $s$ od średniej poziomu $m$ [@iso5725-2]. Ich współczynniki podano w tabeli {table}, a model potęgowy pokazano na rysunku {charts}.
  dependence_caption: Precyzja jako funkcja poziomu
  level_caption: Odchylenia standardowe w funkcji poziomu
  models:
    proportional: $s$ = $b$·$m$
    linear: $s$ = $a$ + $b$·$m$
    power: lg $s$ = $c$ + $d$·lg $m$
  occasions_caption: Daty i wykonawcy serii
  areas_caption: Pola pików w doświadczeniu precyzji
  results_caption: Wyniki doświadczenia precyzji
  struck_note: Wartości przekreślone wykluczono.
  symbols:
    y: wynik
matrix:
  intro: Powtarzalność w każdej matrycy połączono z poziomów różniących się najwyżej dwukrotnie od poziomu w innej matrycy i porównano testem Bartletta [@burnus].
  table: Wyniki podano w tabeli {table} i na rysunku {charts}.
  caption: Powtarzalność według matryc
  chart_caption: Powtarzalność według matryc
  same: Powtarzalność nie różni się istotnie między matrycami ($P$ ≥ 0,05).
  different: "Powtarzalność różni się istotnie między matrycami: {different}."
  headline_same: brak istotnego wpływu
  headline_differs: powtarzalność się różni
  symbols:
    nu_j: liczba stopni swobody matrycy
    s_j: jej połączone $RSD_r$
    s: $RSD_r$ połączone ze wszystkich matryc
    g: liczba matryc

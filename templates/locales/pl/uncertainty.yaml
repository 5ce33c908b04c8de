symbols:
  c_i: współczynnik wrażliwości
  u_i: udział w niepewności standardowej
  u_c: złożona niepewność standardowa
budget:
  estimate: Estymata
  evaluation: Typ, rozkład
  share: Udział
  share_axis: Udział w wariancji, %
  covariance: Kowariancje
  result: wynik
  note: Składowa $u_i$ jest wyrażona w jednostce wyniku.
  note_components: Wiersze z wcięciem to składowe wielkości podanej nad nimi. Składowa $u_i$ jest wyrażona w jednostce wyniku.
  chart: Największe udziały pokazano na rysunku {chart}.
  chart_caption: Udziały w wariancji. {name}
uncertainty:
  empirical_heading: Z precyzji i poprawności
  empirical: "Na każdym poziomie z wartością odniesienia niepewność wyniku łączy precyzję, obciążenie i niepewność jego oceny; wyników nie koryguje się o obciążenie [@cherepitsa]:"
  empirical_table: Względna niepewność rozszerzona wynosi {size} (tabela {table}).
  overview: Względna niepewność rozszerzona wynosi {size} (tabela {table}); jej składowe podano w załączniku {appendix}.
  empirical_caption: Niepewność według poziomów
  overview_caption: Względna niepewność rozszerzona według poziomów ($k = 2$), %
  headline: "$U_rel$: {size}"
  of_budget: "Niepewność: {name}"
  with_k: $k$ = {k}
  propagation_heading: Propagacja przez model pomiaru
  propagation: Niepewności wielkości wejściowych propagowano przez dokładne pochodne modelu [@gum]. Metodą typu A wyznaczono je z serii obserwacji, metodą typu B innymi sposobami.
  model: Model pomiaru ma postać
  read_back: Stężenie odczytano z krzywej wzorcowej według wzoru {readBack}; jej średni sygnał i nachylenie wchodzą do budżetu [@quam].
  correlations: "Współczynniki korelacji: {correlations}."
  correlation: $r$({a}; {b}) = {r}
  budget: Budżet podano w tabeli {table}. Największym źródłem jest „{largest}”, z udziałem {share} w wariancji.
  budget_caption: Budżet niepewności. {name}
  covariance: Niektóre wielkości są skorelowane lub mają wspólne źródło; wiersz kowariancji dopełnia sumę udziałów do 100 %.
  standard: Granica odtwarzalności metody znormalizowanej przy tej wartości wynosi $R$ = {R}. Na niepewność rozszerzoną przelicza się ją wzorem {formula} [@burnus].
  standard_finding: Tutaj $U_R$ = {U_R} i $U / U_R$ = {ratio}. Oczekuje się stosunku powyżej 0,1 do 1, więc niepewność jest {verdict}.
  report: Wynik należy podawać jako {result}, gdzie po znaku ± podano niepewność rozszerzoną przy {coverage}.
  relative: Stanowi ona {relative} wartości.
  coverage:
    usual: $k$ = {k} i prawdopodobieństwie rozszerzenia około 95 %
    unclaimed: $k$ = {k}; prawdopodobieństwa rozszerzenia nie deklaruje się
    given: $k$ = {k} dla prawdopodobieństwa rozszerzenia {percent} % i $nu_eff$ = {dof}
  raw_caption: Wielkości wejściowe budżetów
  as_typed: Wartość i rozrzut
  typed:
    from: pobrano z {address}
    balance: odczytano na „{balance}”
    thermal: ±{range} °C przy {expansion} na °C
    u: $u$ = {size}
    expanded: $U$ = {size}, $k$ = {k}
    rectangular: ±{size}, prostokątny
    triangular: ±{size}, trójkątny
    arcsine: ±{size}, arcus sinus
    observations: "obserwacje: {values}"
    between: od {low} do {high}
    responses: "sygnały: {values}"
  symbols:
    m: liczba oznaczeń w podawanym wyniku
    s_L: odchylenie standardowe między seriami
    s_r: odchylenie standardowe powtarzalności
    s_res: odchylenie standardowe podawanego wyniku
    Delta: obciążenie
    s_Delta: odchylenie standardowe obciążenia
    u_ref: niepewność standardowa wartości odniesienia
    b: niepewność standardowa związana z obciążeniem
    u: niepewność standardowa
    u_i: składowa niepewności standardowej
    nu_i: liczba stopni swobody tej składowej
    r_ab: współczynnik korelacji dwóch wielkości
    u_a: składowa pierwszej z nich
    u_b: składowa drugiej
    ybar_0: średni sygnał próbki
    R: granica odtwarzalności metody znormalizowanej
monte_carlo:
  intro: Przedział sprawdzono metodą Monte Carlo (liczba losowań {trials}, ziarno {seed}), losując każdą wielkość z jej rozkładu [@jcgm101]. Przedziały dla {percent} % porównano w tabeli {table}.
  caption: Sprawdzenie metodą Monte Carlo. {name}
  evaluation: Sposób wyznaczenia
  first_order: Pierwszy rząd
  method: Monte Carlo
  low: Dolna granica
  high: Górna granica
  chart: Rozkład wyników losowań pokazano na rysunku {chart}.
  chart_caption: Losowania Monte Carlo na tle krzywej pierwszego rzędu. {name}
  density: Gęstość względna
  trials: losowania
  curve: krzywa normalna
  interval: przedział Monte Carlo
  first_interval: przedział pierwszego rzędu
  outside: "Losowania, w których model nie miał wartości i których nie ujęto w przedziale: {outside}."
  agrees: Obie granice są zgodne w zakresie {tolerance}, więc przedział pierwszego rzędu jest potwierdzony.
  disagrees: Granice różnią się o więcej niż {tolerance}, więc przedział pierwszego rzędu nie jest potwierdzony. Prawdopodobieństwu {percent} % odpowiada przedział Monte Carlo, od {low} do {high}.

selectivity:
  and_other: Selektywność i inne dowody
  other: Inne dowody
  pass: W ocenie autora wymaganie jest spełnione.
  fail: W ocenie autora wymaganie nie jest spełnione.
  headline: wykazane bez obliczeń
calibration:
  intro: "Wyniki wyznacza się względem wzorca wewnętrznego ({peak}). Współczynniki odpowiedzi pochodzą z nastrzyków roztworu wzorcowego ({levels}) [@cherepitsa]:"
  amount: Zawartość wzorca wewnętrznego wynosi {amount}.
  table: Współczynniki i ich rozrzut podano w tabeli {table}.
  caption: Względne współczynniki odpowiedzi
  injections: Liczba nastrzyków
  raw_caption: Pola pików nastrzyków wzorcujących
  headline: "$RRF$: {rrf}"
  symbols:
    mu: wartość odniesienia roztworu wzorcowego
    C_st: zawartość wzorca wewnętrznego
    A_st: pole jego piku
    A: pole piku analitu
linearity:
  intro: Do wszystkich sygnałów dopasowano metodą najmniejszych kwadratów prostą $y = a + b * x$ [@iso8466-1].
  weighted: Dla prostej ważonej wagi uwzględniono w średnich i we wszystkich testach poza testem jednorodności.
  table: Parametry prostej podano w tabeli {table}, a prostą i reszty pokazano na rysunku {charts}.
  caption: Krzywa wzorcowa
  chart_caption: Krzywa wzorcowa i reszty
  weights: Wagi
  by:
    none: brak
    1/x: 1/$x$
    1/x2: 1/$x$²
    1/s2: 1/$s$²
  response: Sygnał
  residual: Reszta
  testing: Wyniki testów prostej podano w tabeli {tests}. Wyraz wolny i brak dopasowania oceniono na poziomie istotności 5 %, a stosunek wariancji na krańcach zakresu i porównanie z parabolą według Mandela na poziomie 1 % [@iso8466-1, @burnus].
  tests_caption: Testy krzywej wzorcowej
  tests:
    intercept:
      name: Wyraz wolny, $t$
      passed: nieistotny
      failed: istotny
    homogeneity:
      name: Wariancje, $F$
      passed: jednorodne
      failed: niejednorodne
    lack_of_fit:
      name: Brak dopasowania, $F$
      passed: nieistotny
      failed: istotny
    mandel:
      name: Test Mandela, $F$
      passed: liniowa
      failed: parabola pasuje lepiej
  straight: Nie stwierdzono istotnego odstępstwa od liniowości.
  curved: "Sygnały istotnie odbiegają od prostej: {curved}."
  offset: "Wyraz wolny jest istotny, więc prostej nie wolno prowadzić przez zero: {offset}."
  unweighted: "Rozrzut różni się na krańcach zakresu, czego prosta nieważona nie uwzględnia: {unweighted}."
  raw_caption: Punkty wzorcowania
  headline: "$r2$: {r2}"
  symbols:
    x_i: stężenie wzorca
    y_i: jego sygnał
    n: liczba punktów
    a: wyraz wolny
    s_a: odchylenie standardowe wyrazu wolnego
    F: statystyka Fishera

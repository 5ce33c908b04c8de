assigned:
  intro: W każdym zakresie lub podzakresie metodzie przypisano największą z wartości wyznaczonych na jego poziomach [@cherepitsa]. Tabela {precision} podaje precyzję pojedynczych oznaczeń.
  accuracy: Tabela {accuracy} podaje poprawność i niepewność podawanego wyniku, którym jest {result}.
  as_in_scope: wartość określona dla każdej wielkości w zakresie stosowania
  precision_caption: Przypisana precyzja
  accuracy_caption: Przypisana poprawność i niepewność
  repeatability: Powtarzalność $s_r$
  r: Granica powtarzalności $r$
  intermediate: Precyzja pośrednia $s_I$
  R: Granica precyzji pośredniej $R$
  b: Składowa obciążenia $b$
  trueness: Poprawność 2$b$
  u: Niepewność standardowa $u$
  U: Niepewność rozszerzona $U$ ($k$ = 2)
  found: Granicy podzakresów szukano testem $F$ między wszystkimi sąsiednimi poziomami. Najlepszą przyjmowano, gdy jej $P$ było mniejsze niż 0,05 podzielone przez liczbę podziałów; niezbadaną lukę zaliczono do strony mniej precyzyjnej.
  division: Tabela {division} podaje poziomy każdego podzakresu i test $F$ jego połączonej precyzji względem podzakresu niższego.
  division_caption: Podzakresy
  chart: Na rysunku {charts} punkty odpowiadają poziomom, a linie wartościom przypisanym.
  chart_caption: Precyzja i niepewność w funkcji poziomu
  boundary: granica podzakresów
  reporting: Wynik zapisuje się jako $x$ ± $U$ przy $k$ = 2, biorąc $U$ z jego podzakresu; wartość w % odnosi się do $x$. $U$ podaje się z dwiema cyframi znaczącymi, a $x$ zaokrągla do tego samego miejsca.
routine:
  intro: Tabela {table} podaje granice akceptacji wyników w pracy rutynowej, przy prawdopodobieństwie 95 % [@iso5725-6].
  caption: Granice akceptacji wyników
  range: Rozstęp krytyczny $CR$
  difference: Różnica krytyczna $CD$
  relative: Granicę w % odnosi się do średniej porównywanych wyników.
  duplicates: "Dwa równoległe oznaczenia przyjmuje się, jeśli różnią się najwyżej o $r$. W przeciwnym razie wykonuje się jeszcze dwa: jeśli rozstęp czterech mieści się w $CR$, podaje się ich średnią, a jeśli nie, medianę, i szuka przyczyny."
  two_results: Dwa wyniki z różnych serii są zgodne, jeśli różnią się najwyżej o $CD$, a dwa pojedyncze oznaczenia, jeśli najwyżej o $R$.
  charts: Próbkę kontrolną ocenia się według granic z tabeli {charts}. Po sygnale wstrzymuje się wydawanie wyników do wyjaśnienia przyczyny.
  charts_caption: Granice karty kontrolnej
  symbols:
    s_r: odchylenie standardowe powtarzalności
    s_res: odchylenie standardowe podawanego wyniku

workbook:
  intro: Skoroszyt utworzył program Probatum {version} ze wzorów, których rzeczywiście użył. Każdy wiersz zależy tylko od danych źródłowych i wcześniejszych wierszy.
  columns: Kolumnę D oblicza arkusz, E to wartość programu, a F ich różnica. Jeśli D jest pusta, włącz edycję. Po zmianie danych kolumna D się przelicza.
  limits: Wykluczenia, wartości sporządzonych wzorców i współczynniki wrażliwości pochodzą z programu i nie są przeliczane.
  replicate: seria {series}, powtórzenie {replicate}
  excluded: "seria {series}, powtórzenie {replicate}: wykluczone"
  by_program: pobrano z programu
  step: krok obliczenia {owner}
  heads:
    for: Użyte do
    which: Co
    typed: Jak zapisano
    value: Wartość
    unit: Jednostka
    file: Plik
    line: Wiersz
    address: Adres wartości
    symbol: Symbol
    name: Nazwa
    live: Arkusz
    program: Probatum
    difference: Różnica
    remark: Uwaga
  sheets:
    about: Opis
    data: Dane
    response_factors: Współczynniki odpowiedzi
    precision: Precyzja
    trueness: Poprawność
    linearity: Liniowość
    limits: Granice
    recovery: Odzysk
    comparison: Porównanie
    proficiency: Biegłość
    control: Karta kontrolna
    robustness: Odporność
    budgets: Budżety
    subranges: Podzakresy

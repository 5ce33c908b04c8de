scope:
  validation: "Raport dokumentuje walidację metody: jej przeznaczenie, sposób wyznaczenia cech i uzyskane wyniki."
  verification: "Raport dokumentuje weryfikację metody znormalizowanej: jej cechy w tym laboratorium i sposób ich wyznaczenia."
  method: Metoda
  reference: Dokument odniesienia
  matrices: Matryce
  scope: Zakres stosowania
  principle: Zasada metody
  procedure: Sposób postępowania
  design: Wielkości mierzone i plan doświadczenia
  measurands: Wielkości mierzone zestawiono w tabeli {measurands}.
  measurands_caption: Wielkości mierzone
  measurand: Wielkość mierzona
  result: Podawany wynik
  qualitative: klasa, a nie liczba
  calculated: obliczany jako {formula}
  levels: Badane materiały (poziomy) podano w tabeli {design}.
  design_caption: Poziomy
  material: Materiał
  from_solution: roztwór „{solution}”
  reference_material: materiał odniesienia
  real_sample: próbka bez wartości odniesienia
  series: Liczba serii
  results: Liczba wyników

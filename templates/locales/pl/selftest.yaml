selftest:
  kind: Raport z walidacji oprogramowania
  program: Program
  platform: Platforma
  expected: Oczekiwano
  obtained: Otrzymano
  agrees: Zgodne
  passed: Wszystkie wartości odniesienia odtworzono w granicach tolerancji ({total} z {total}).
  failed: "Nieodtworzone wartości odniesienia: {failed} z {total}. Nie należy używać tej instalacji."
  purpose: Przykłady o znanych wynikach przetworzono zainstalowanym programem, od tekstu badania do wartości, jako dowód dla punktu 7.11.2 normy ISO/IEC 17025 [@iso17025]. Ich dane znajdują się w folderze templates/selftest instalacji.
  scope: Dotyczy to wersji i platformy podanych w raporcie. Po zmianie którejkolwiek z nich test należy powtórzyć.
  mismatch: "Niezgodność w przykładzie „{example}”: {figure} wynosi {obtained}, a powinno {expected}."
  outcome: "Sprawdzenia pozytywne: {passed} z {total}. Zapisano: {files}"
  examples:
    standard:
      title: Wzorzec wagowy
      source: "Źródło: przykład obliczeniowy z pracy [@janko], tabele 1–7. Tolerancje odpowiadają liczbie podanych tam cyfr."
    dilution:
      title: Rozcieńczenia i wzorzec wewnętrzny
      source: "Źródło: dane sztuczne o dokładnych wynikach. Do jednego roztworu dodano macierzysty dwukrotnie, więc jego niepewność jest poprawna tylko z uwzględnieniem korelacji."
    precision:
      title: Precyzja i poprawność
      source: "Źródło: dane sztuczne o wariancji 1 wewnątrz serii i 4 między ich średnimi; wzory według [@iso5725-2, @cherepitsa]."
    critical:
      title: Wartości krytyczne i wykluczanie
      source: "Źródło: tablicowe wartości krytyczne testów Cochrana, Grubbsa [@iso5725-2] i Studenta oraz dane sztuczne z jedną wartością odstającą."
    line:
      title: Krzywa wzorcowa i granice
      source: "Źródło: punkty sztuczne odległe o 1 od znanej prostej oraz tablicowe kwantyle $t$ i $F$."
    budget:
      title: Budżety niepewności
      source: "Źródło: modele sztuczne o dokładnych wynikach [@gum]. Dla metody Monte Carlo suma dwóch wielkości prostokątnych ma rozkład trójkątny; tolerancja uwzględnia rozrzut losowań."
    checks:
      title: Pozostałe cechy i ocena
      source: "Źródło: dane sztuczne, łatwe do sprawdzenia ręcznie."

interlaboratory:
  subscripts:
    I: R
  characteristics:
    s_I: Odtwarzalność
  figures:
    precision:
      s_L: odchylenie standardowe międzylaboratoryjne
      s_I: odchylenie standardowe odtwarzalności
      rsd_I: względne odchylenie standardowe odtwarzalności
      R: granica odtwarzalności
    subranges:
      intermediate: przypisana odtwarzalność
  precision:
    rsd_I_caption: Odtwarzalność $RSD_I$ według poziomów, %
    finding_I: Względne odchylenie standardowe odtwarzalności wynosi {rsd_I}.
  assigned:
    intermediate: Odtwarzalność $s_I$
    R: Granica odtwarzalności $R$
  routine:
    two_results: Dwa wyniki z różnych laboratoriów są zgodne, jeśli różnią się najwyżej o $CD$, a dwa pojedyncze oznaczenia, jeśli najwyżej o $R$.

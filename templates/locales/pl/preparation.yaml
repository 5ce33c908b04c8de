preparation:
  procedure: Sposób sporządzenia
  weighed: Masę każdej naważki wyznaczono z różnicy dwóch wskazań wagi lub z jednego wskazania netto.
  volumetric: Roztwory sporządzane objętościowo uzupełniono do kreski w kolbach miarowych.
  corrected: Masy skorygowano o wypór powietrza dla wagi adiustowanej odważnikami o gęstości 8000 g/l [@janko]; gęstość powietrza, o ile jej nie podano, obliczono z temperatury $t$, ciśnienia $p$ i wilgotności $h$ [@cipm2007].
  uncorrected: "Wyporu nie skorygowano tam, gdzie nie zapisano warunków otoczenia: {uncorrected}."
  conditions: Daty i warunki sporządzenia podano w tabeli {conditions}.
  conditions_caption: Warunki sporządzenia
  conditions_note: W nawiasach podano niepewności standardowe.
  shelf_life: Trwałość
  additions: Składniki każdego roztworu podano w tabeli {additions}.
  additions_caption: Składniki roztworów
  made_up: "{solution}, uzupełniony do {volume}"
  added: Dodano
  tare: Tara
  gross: Brutto lub netto
  u_mass: $u$($m$)
  u_volume: $u$($V_a$)
  composition_heading: Skład
  balance: "Zawartość substancji jest sumą tego, co wnosi każdy składnik: jako substancję główną, jako zanieczyszczenie lub z roztworem macierzystym [@janko, @cherepitsa]:"
  ethanol_density: Przyjęto gęstość bezwodnego etanolu {ethanolDensity}.
  losses: "Przejście etanolu do fazy gazowej nad roztworem uwzględniono czynnikiem równym 1 o rozkładzie prostokątnym i połowie szerokości [@janko]:"
  storage: temperatura przechowywania, °C
  equilibrations: liczba wymian fazy gazowej
  composition:
    one: Otrzymane wartości podano w tabeli {composition}.
    few: Otrzymane wartości podano w tabelach {composition}.
    many: Otrzymane wartości podano w tabelach {composition}.
    other: Otrzymane wartości podano w tabelach {composition}.
  composition_caption: Wartości wzorców
  references_caption: Wartości odniesienia poziomów
  uncertainties_caption: Względna niepewność rozszerzona wartości odniesienia ($k = 2$), %
  of_level: "{substance}, poziom {level}"
  of_solution: "{substance} w roztworze „{solution}”"
  of_gas: etanol w gazie nad roztworem „{solution}”
  uncertainty_heading: Niepewność wzorców
  reading: Niepewność jednego wskazania wagi obejmuje powtarzalność (co najmniej działkę $d$), zaokrąglenie przy zerze ($d$/√3) i pod obciążeniem ($d$/√6), błąd wskazania, wzorcowanie i niecentryczność [@janko]. Gdy znana jest tylko dokładność producenta, przyjęto ją za połowę szerokości rozkładu prostokątnego.
  eccentricity: Dla niecentryczności przyjęto niepewność standardową wzorcowania ({eccentricity}); jest to słuszne tylko wtedy, gdy błąd niecentryczności mieści się w niepewności rozszerzonej wzorcowania.
  assumed_purity: Dla czystości podanej bez niepewności przyjęto rozkład prostokątny o połowie szerokości równej 1 minus czystość.
  propagation: "Niepewności propagowano od elementarnych wielkości wejściowych [@gum], więc substancja lub roztwór macierzysty użyte dwukrotnie pozostają jedną wielkością:"
  budget: "{name}: budżet podano w tabeli {table}. Największym źródłem jest „{largest}”, z udziałem {share} w wariancji."
  budget_caption: Budżet niepewności. {name}
  worst: Największą niepewność względną ma wartość „{name}”; jej głównym źródłem jest „{largest}”, z udziałem {share} w wariancji. Jej budżet i główne źródła pozostałych wartości podano w załączniku {appendix}.
  sources_caption: Główne źródła niepewności wzorców
  sources: Największe udziały w wariancji
  checks_heading: Sprawdzenie
  checks: "Roztwory z tabeli {checks} sprawdzono niezależnym pomiarem, wyrażonym jako stężenie w gazie [@janko]:"
  checks_caption: Wyniki sprawdzenia roztworów
  check: Sposób sprawdzenia
  by_density: "gęstość względem wody: {difference} g/l w {temperature} °C"
  by_analyser: "analizator: {reading} mg/l wobec {earlier} dla „{previous}”"
  found_gas: stężenie w gazie wynikające ze zmierzonej gęstości
  tolerance: Tolerancja
  passed: Pozytywne
  headline: $U_rel$ wartości odniesienia {U}
  symbols:
    W_1: wskazanie brutto
    W_0: wskazanie tary
    W: wskazanie netto
    rho_air: gęstość powietrza
    rho: gęstość cieczy
    t: temperatura, °C
    p: ciśnienie powietrza
    h: wilgotność względna
    w: ułamek masowy
    w_i: ułamek masowy zanieczyszczenia
    C_i: zawartość zanieczyszczenia na litr alkoholu bezwodnego
    C: stężenie masowe
    rho_Et: gęstość bezwodnego etanolu
    w_Et: ułamek masowy etanolu
    m_a: masa składnika
    w_a: ułamek masowy substancji w tym składniku
    f: współczynnik stabilności równy 1
    V_a: objętość składnika
    C_a: stężenie substancji w tym składniku
    V: objętość roztworu
    v: stosunek objętości gazu i cieczy
    I: wskazanie analizatora dla roztworu
    I_0: jego wskazanie dla poprzedniego roztworu
    C_0: stężenie w gazie dla poprzedniego roztworu
  none_corrected: Nie zapisano warunków otoczenia, więc mas nie skorygowano o wypór powietrza.

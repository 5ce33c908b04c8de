# The names of the general, gravimetric and uncertainty figures of the catalogue.
figures:
  general:
    same: wartość
    converted: wartość w innej jednostce
    count: liczba wartości
    mean: średnia arytmetyczna
    sd: odchylenie standardowe
    rsd: względne odchylenie standardowe
    largest: wartość największa
    smallest: wartość najmniejsza
    percent_of: wielkość podana w procentach wartości
    dof: liczba stopni swobody
    t_critical: wartość krytyczna testu Studenta (dwustronna, 95 %)
    significant: istotność statystyczna
    variance_ratio: iloraz wariancji
  criteria:
    verdict: ocena spełnienia wymagania
    fitness: przydatność do zamierzonego zastosowania
  weighing:
    repeatability: niepewność standardowa związana z powtarzalnością wagi
    max_error: największy błąd wskazania do danego obciążenia
    net: masa bez poprawki na wypór powietrza
    mass: masa z poprawką na wypór powietrza
  density:
    air: gęstość powietrza
    air_formula: niepewność standardowa równania gęstości powietrza
    water: gęstość wody
    ethanol: gęstość mieszaniny etanolu i wody
  stock:
    purity: ułamek masowy składnika głównego
    half_width: przyjęta połowa szerokości przedziału czystości
    impurity: ułamek masowy zanieczyszczenia
  solution:
    headspace_loss: największa względna strata etanolu do fazy nadpowierzchniowej
    total_mass: masa roztworu
    mass_fraction: ułamek masowy w roztworze
    portion: masa substancji w dodanej porcji
    concentration: stężenie masowe w roztworze
    breath: stężenie masowe etanolu we wzorcu gazowym
    found_fraction: ułamek masowy etanolu wyznaczony z gęstości
    difference: różnica stwierdzona podczas weryfikacji
    passed: wynik weryfikacji
  reference:
    value: wartość odniesienia
  input:
    u: niepewność standardowa
    estimate: estymata wielkości wejściowej
  propagation:
    sensitivity: współczynnik wrażliwości
    contribution: udział w niepewności standardowej
    u: złożona niepewność standardowa
    correlation: współczynnik korelacji
    share: udział w wariancji
    covariance_share: udział kowariancji w wariancji
    dof: efektywna liczba stopni swobody
    k: współczynnik rozszerzenia
    U: niepewność rozszerzona
    u_rel: względna niepewność standardowa
    U_rel: względna niepewność rozszerzona
  monte_carlo:
    mean: średnia z prób Monte Carlo
    u: odchylenie standardowe z prób Monte Carlo
    low: dolna granica przedziału z metody Monte Carlo
    high: górna granica przedziału z metody Monte Carlo
    outside_domain: liczba prób, w których model nie miał wartości
    first_order_low: dolna granica przedziału w przybliżeniu liniowym
    first_order_high: górna granica przedziału w przybliżeniu liniowym
    tolerance: tolerancja numeryczna
    agrees: zgodność obu przedziałów
  reproducibility:
    U_R: niepewność rozszerzona wynikająca z odtwarzalności metody znormalizowanej
    ratio: iloraz obu niepewności rozszerzonych
    verdict: wiarygodność oszacowania niepewności
  own:
    model: wielkość wyjściowa modelu pomiaru
    step: wielkość pośrednia modelu
    analyte: wynik obliczony
    limit: wartość graniczna wymagania
    reproducibility: granica odtwarzalności metody znormalizowanej

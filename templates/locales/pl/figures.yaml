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
  internal_standard:
    amount: zawartość wzorca wewnętrznego
    injection: współczynnik odpowiedzi z jednego nastrzyku
    rrf: względny współczynnik odpowiedzi
    result: wynik
  precision:
    series_size: liczba wyników w serii
    series_mean: średnia serii
    series_sd: odchylenie standardowe w serii
    p: liczba serii
    n: liczba wyników
    mean: średnia wszystkich wyników
    s_r: odchylenie standardowe powtarzalności
    s_d: ważone odchylenie standardowe średnich serii
    effective_size: efektywna liczba wyników w serii
    s_L: odchylenie standardowe między seriami
    s_I: odchylenie standardowe precyzji pośredniej
    s_result: odchylenie standardowe podawanego wyniku
    rsd_r: względne odchylenie standardowe powtarzalności
    rsd_I: względne odchylenie standardowe precyzji pośredniej
    r: granica powtarzalności
    R: granica precyzji pośredniej
    CD: różnica krytyczna dwóch wyników
    critical_range: rozstęp krytyczny czterech oznaczeń
  outliers:
    usual_size: najczęstsza liczba wyników w serii
    cochran: statystyka Cochrana
    cochran_critical: wartość krytyczna testu Cochrana
    grubbs_high: statystyka Grubbsa dla największej wartości
    grubbs_low: statystyka Grubbsa dla najmniejszej wartości
    grubbs_t: kwantyl Studenta dla testu Grubbsa
    grubbs_critical: wartość krytyczna testu Grubbsa
    pair_high: statystyka Grubbsa dla dwóch największych wartości
    pair_low: statystyka Grubbsa dla dwóch najmniejszych wartości
    pair_critical: wartość krytyczna testu Grubbsa dla pary
    verdict: wynik testu wartości odstających
    mandel_h: statystyka h Mandela
    mandel_spread: średnia kwadratowa odchyleń standardowych serii
    mandel_k: statystyka k Mandela
    mandel_t: kwantyl Studenta dla statystyki h
    mandel_h_critical: wartość krytyczna statystyki h
    mandel_k_critical: wartość krytyczna statystyki k
  dependence:
    proportional: współczynnik modelu proporcjonalnego
    weight: waga poziomu
    centre: średni ważony poziom
    slope: nachylenie modelu liniowego
    intercept: wyraz wolny modelu liniowego
    exponent: wykładnik modelu potęgowego
    constant: stała modelu potęgowego
    r2: współczynnik determinacji
  trueness:
    bias: obciążenie
    s_bias: odchylenie standardowe obciążenia
    t: statystyka Studenta
    zeta: wskaźnik zeta obciążenia
    significant: istotność obciążenia
    b: niepewność standardowa związana z obciążeniem
    u: niepewność standardowa wyniku
    U: niepewność rozszerzona
    relative: wartość względem poziomu
  subranges:
    largest: największa wartość spośród poziomów
    intermediate: przypisana precyzja pośrednia
    u_rel: względna niepewność standardowa dla próbki rzeczywistej
    trueness_index: wskaźnik poprawności
    level_dof: liczba stopni swobody poziomu
    dof: liczba stopni swobody
    pooled: połączone odchylenie standardowe
    p: prawdopodobieństwo w teście F
    boundary: granica podzakresów
  matrix:
    chi2: statystyka Bartletta
    p: prawdopodobieństwo w teście Bartletta
    same: równość powtarzalności
  line:
    x_mean: średnie stężenie wzorców
    y_mean: średni sygnał
    Sxx: suma kwadratów odchyleń stężeń
    slope: nachylenie
    intercept: wyraz wolny
    residual: reszta
    SS: resztowa suma kwadratów
    dof: liczba stopni swobody
    s_yx: resztowe odchylenie standardowe
    s_slope: odchylenie standardowe nachylenia
    s_intercept: odchylenie standardowe wyrazu wolnego
    r2: współczynnik determinacji
    slope_through_origin: nachylenie prostej przechodzącej przez zero
    pure_error: suma kwadratów wewnątrz powtórzeń
    skew: skośność stężeń
    square_term: wyraz kwadratowy ortogonalny do prostej
    curvature: krzywizna
    SS_parabola: resztowa suma kwadratów paraboli
  linearity:
    raw_weight: waga przed unormowaniem
    weight: waga unormowana do średniej 1
    standards: liczba różnych stężeń
    intercept_t: statystyka Studenta dla wyrazu wolnego
    homogeneity_critical: krytyczny stosunek wariancji
    homogeneous: jednorodność wariancji
    lack_of_fit: statystyka testu braku dopasowania
    lack_of_fit_p: prawdopodobieństwo w teście braku dopasowania
    mandel: statystyka testu Mandela
    mandel_critical: wartość krytyczna testu Mandela
    linear: liniowość w teście Mandela
    read_back: stężenie odczytane z krzywej
    response_u: niepewność standardowa średniego sygnału
  limits:
    lod: granica wykrywalności
    loq: granica oznaczalności
    decision: granica decyzyjna
    quadratic: współczynnik równania granicy oznaczalności
  recovery:
    single: odzysk jednego dodatku
    recovery: średni odzysk
    t: statystyka Studenta
  comparison:
    difference: różnica wyników dwóch metod
    t: statystyka Studenta
    dof: liczba stopni swobody według Welcha
    F_critical: krytyczny stosunek wariancji
    mean_difference: średnia różnica
  proficiency:
    difference: różnica względem wartości przypisanej
    sd: odchylenie standardowe do oceny biegłości
    z: wskaźnik z
    En: błąd znormalizowany
    within_R: zgodność w granicy odtwarzalności
    u_assigned: niepewność standardowa wartości przypisanej
    rms_bias_rel: średnia kwadratowa różnic względnych
    u_assigned_rel: średnia niepewność względna wartości przypisanych
  control:
    limit: granica karty kontrolnej
    run: punkt, w którym naruszono regułę
    in_control: brak sygnałów w ostatnich 20 punktach
  robustness:
    effect: efekt czynnika
    t: statystyka Studenta
    critical_effect: najmniejszy istotny efekt
  qualitative:
    outcomes: liczba różnych wyników próbki
    consistent: zgodność wyników
    agreement: zgodność z wynikami oczekiwanymi

diagnostics:
  cycle:
    message: "Te wartości zależą od siebie w kółko: {cycle}."
    hint: Jedna z nich musi pochodzić z innego źródła.
  chain-too-long:
    message: Łańcuch zależnych wartości jest dłuższy niż {limit}.
    hint: Skróć łańcuch rozcieńczeń lub budżetów.
  unknown-figure:
    message: Nie ma wartości „{figure}”.
    hint: "{suggestion}"
  unknown-figure/absent:
    message: Z danych badania nie da się uzyskać „{figure}”.
    hint: Dodaj potrzebne dane albo weź inną wartość. {suggestion}
  not-a-figure/group:
    message: „{figure}” to grupa wartości, a nie jedna.
    hint: Wskaż jedną, np. {example}.
  not-a-figure/other:
    message: „{figure}” nie jest liczbą.
    hint: Adresy liczb są takie jak w results.json.
  unknown-id/substance:
    message: Roztwór nie zawiera „{substance}”.
    hint: "{suggestion}"
  out-of-range/figure:
    message: Wychodzi {value}, co jest tu niemożliwe.
    hint: Sprawdź wartość lub wzór, z którego to pochodzi.
  mass-fraction/computed:
    message: Ułamek masowy w „{stock}” wychodzi {value}, poza przedziałem od 0 do 1.
    hint: "Sprawdź jednostki: procenty wymagają znaku %."
  wrong-unit/figure:
    message: „{figure}” jest w {has}, czego nie da się przeliczyć na {wanted}.
    hint: Weź wartość właściwego rodzaju albo popraw jednostkę.
  wrong-unit/level:
    message: Zawartości „{analyte}” w „{solution}” nie da się wyrazić w „{unit}”.
    hint: Nadaj analitowi jednostkę typu mg/kg, %, mg/L lub mg/L AA albo wpisz „reference” poziomu.
  outside-domain/formula:
    message: „{figure}” nie ma wartości, bo nie ma jej {step}.
    hint: Poszukaj dzielenia przez 0 albo pierwiastka lub logarytmu z liczby ujemnej.
  outside-domain/liquid:
    message: „{figure}” wymaga {step}, co leży poza zakresem wzoru.
    hint: "Woda: od 0 do 40 °C. Etanol z wodą: od −20 do 40 °C, ułamek masowy od 0 do 1, gęstość w g/l."
  outside-domain/trials:
    message: Model „{budget}” nie ma wartości w niemal wszystkich losowaniach Monte Carlo.
    hint: Sprawdź niepewności wielkości pod pierwiastkiem, logarytmem lub w gęstości.
  density-missing:
    message: Potrzebna jest tu gęstość „{liquid}”.
    hint: "Podaj „density” w g/l albo „density: oiml” dla mieszaniny etanolu z wodą."
  density-implausible:
    message: Gęstość „{liquid}” to {density} g/l, a powietrza {air} g/l.
    hint: Gęstość bez jednostki jest w g/l; po liczbie takiej jak 0.789 dopisz „g/mL”.
  density-difference:
    message: Różnica gęstości {value} g/l jest dodatnia, choć roztwór jest lżejszy od wody.
    hint: Podaj gęstość roztworu minus gęstość wody, ze znakiem minus.
  no-ethanol:
    message: „{liquid}” nie zawiera etanolu, który jest tu potrzebny.
    hint: "Substancja wyjściowa musi mieć identyfikator „ethanol” lub „substance: ethanol”."
  no-breath:
    message: „{solution}” nie jest wzorcem do analizatorów wydechu.
    hint: "Dodaj mu „breath: {temperature: 34}”."
  no-reference:
    message: Poziom „{level}” nie ma wartości odniesienia „{analyte}” do wzorcowania.
    hint: Podaj dla poziomu roztwór („solution”) z tą substancją albo „reference”.
  not-calibrated:
    message: „{analyte}” ma pola pików, ale nie ma nastrzyków wzorcujących.
    hint: Dodaj je do internal_standard.calibration.
  no-line:
    message: „{analyte}” nie ma krzywej wzorcowej.
    hint: Potrzebny jest blok „linearity” bez identyfikatora, z co najmniej trzema punktami.
  weight/zero:
    message: Wagi {weights} nie da się obliczyć przy stężeniu {concentration}.
    hint: Pomiń próbę ślepą w krzywej albo wybierz inne wagi.
  weight/spread:
    message: "Wagi {weights} nie da się obliczyć przy {concentration}: brak różniących się powtórzeń."
    hint: Zmierz każdy wzorzec co najmniej dwa razy z dostateczną liczbą cyfr albo wybierz inne wagi.
  weight/read-back:
    message: Wagi {weights} nie da się obliczyć przy odczytanym stężeniu {concentration}.
    hint: Sprawdź sygnały.
  correlation/impossible:
    message: Korelacje w „{budget}” nie mogą zachodzić jednocześnie.
    hint: "Sprawdź ich znaki i wartości: macierz musi być dodatnio półokreślona."
  correlation/shared:
    message: „{a}” i „{b}” mają wspólną wielkość wejściową, więc ich korelację już uwzględniono.
    hint: Usuń tę korelację.
  correlation/nested:
    message: „{a}” lub „{b}” pochodzi z budżetu z własnymi korelacjami.
    hint: Podaj wszystkie korelacje w jednym budżecie.
  coverage/correlated:
    message: W „{budget}” skorelowana wielkość ma skończoną liczbę stopni swobody, więc k nie wynika z prawdopodobieństwa.
    hint: "Podaj „coverage: {k: …}”."
  coverage/dof:
    message: „{budget}” ma mniej niż jeden efektywny stopień swobody.
    hint: "Sprawdź „dof” albo podaj „coverage: {k: …}”."
  exclusion-unmatched/level:
    message: "To wykluczenie niczego nie dotyczy: poziom „{level}” nie ma takich wyników."
    hint: Sprawdź poziom i analit.
  exclusion-unmatched/series:
    message: "To wykluczenie niczego nie dotyczy: poziom „{level}” nie ma serii „{series}”."
    hint: "Jego serie to: {known}."
  exclusion-unmatched/replicate:
    message: "To wykluczenie niczego nie dotyczy: seria „{series}” poziomu „{level}” nie ma powtórzenia „{replicate}”."
    hint: "Jej powtórzenia to: {known}."
  criterion-type/number:
    message: „{figure}” jest liczbą.
    hint: Porównaj ją z „min” lub „max”.
  criterion-type/boolean:
    message: „{figure}” przyjmuje wartość true lub false.
    hint: "Wpisz „is: true” lub „is: false”."
  criterion-type/string:
    message: „{figure}” jest słowem, tutaj „{value}”.
    hint: Porównaj je ze słowem przez „is”.
  criterion-not-evaluated/absent:
    message: Wymagania nie oceniono, bo z danych nie wynika {figures}.
    hint: Dodaj dane albo zawęź kryterium. Brakująca wartość nigdy nie spełnia wymagania.
  criterion-not-evaluated/no-level:
    message: Wymaganie zależy od poziomu x, którego nie ma {figures}.
    hint: x mają tylko wartości poziomu lub budżetu; pozostałym nadaj stałą granicę.
  criterion-not-evaluated/where:
    message: Żaden poziom {figures} nie leży w „where”, więc wymagania nie oceniono.
    hint: Dodaj poziom w tym przedziale albo popraw przedział.
  buoyancy-not-corrected:
    message: Ważeń dla „{solution}” nie skorygowano o wypór powietrza.
    hint: Podaj „ambient”; poprawka to około 0,1 % masy.
  purity-spread-assumed:
    message: Czystość „{stock}” nie ma niepewności, więc przyjęto rozkład prostokątny o połowie szerokości {width}.
    hint: Podaj niepewność ze świadectwa, jeśli ją zawiera.
  not-computed/no-results:
    message: Nie pozostały wyniki dla {figures}.
    hint: Wszystkich brakuje albo je wykluczono.
  not-computed/one-result:
    message: "Z jednego wyniku nie ma odchylenia standardowego ani testu: {figures}."
    hint: Wykonaj co najmniej dwa pomiary.
  not-computed/one-series:
    message: "Jedna seria daje powtarzalność, ale nie precyzję pośrednią ani niepewność empiryczną: {figures}."
    hint: Te wymagają serii z różnych dni.
  not-computed/single-results:
    message: "Serie z jednym wynikiem nie dają powtarzalności: {figures}."
    hint: Ta wymaga powtórzeń w serii.
  not-computed/few-series:
    message: "Dwie serie to za mało dla testów Grubbsa i Mandela: {figures}."
    hint: Potrzebne są trzy.
  not-computed/no-spread:
    message: "Wartości nie mają rozrzutu, więc brak testów, które przez niego dzielą: {figures}."
    hint: Zapisuj więcej cyfr.
  not-computed/zero-value:
    message: "Przy wartości 0 brak wartości względnych: {figures}."
    hint: Użyj wartości bezwzględnych.
  not-computed/unpaired:
    message: "Powtórzenia bez jednego z analitów wzoru nie dają wyniku obliczanego: {figures}."
    hint: Wyniki łączy się według poziomu, serii i powtórzenia.
  not-computed/not-in-solution:
    message: "Roztwór poziomu nie zawiera analitu, więc nie oceniono poprawności: {figures}."
    hint: Identyfikator analitu musi być taki jak substancji lub zanieczyszczenia.
  not-computed/few-levels:
    message: "Nie wyznaczono zależności precyzji od poziomu: {figures}."
    hint: Potrzebne są trzy poziomy z rozrzutem wyników.
  not-computed/no-bias:
    message: "Bez wartości odniesienia nie przypisano poprawności ani niepewności: {figures}."
    hint: Dodaj w tym podzakresie poziom z wartością odniesienia.
  not-computed/no-common-level:
    message: "Matryce nie mają poziomów różniących się najwyżej dwukrotnie: {figures}."
    hint: Zmierz je na zbliżonych poziomach.
  not-computed/few-points:
    message: "Przy mniej niż trzech stężeniach nie da się zbadać liniowości: {figures}."
    hint: Użyj pięciu lub więcej.
  not-computed/no-replicates:
    message: "Bez powtórzeń wzorców nie zbadano jednorodności wariancji lub dopasowania: {figures}."
    hint: Zmierz każdy wzorzec co najmniej dwa razy.
  not-computed/no-limit:
    message: "Z krzywej nie wynika ta granica: {figures}."
    hint: Krzywej brak, nie ma rozrzutu albo jest on za duży.
  not-computed/no-scatter:
    message: "Nie zbadano istotności efektów: {figures}."
    hint: Podaj „s” i „dof”.
  not-computed/no-score:
    message: "Runda nie ma wskaźnika: {figures}."
    hint: Podaj sd lub reproducibility albo obie niepewności rozszerzone.
  not-computed/correlated-dof:
    message: "Nie obliczono efektywnej liczby stopni swobody: {figures}."
    hint: Wzór Welcha–Satterthwaite’a nie obowiązuje dla skorelowanych wielkości o skończonej liczbie stopni swobody.
  not-computed/heavy-tails:
    message: "Brak odchylenia standardowego z metody Monte Carlo: {figures}."
    hint: Przy najwyżej 2 stopniach swobody wielkość nie ma wariancji; przedział pozostaje ważny.

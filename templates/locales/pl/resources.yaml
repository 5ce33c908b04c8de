resources:
  instruments: Użyte przyrządy zestawiono w tabeli {instruments}.
  instruments_caption: Przyrządy
  instrument: Przyrząd
  serial_number: Numer fabryczny
  serial: nr {serial}
  balances: Dane wag podano w tabeli {balances}; $U$ to niepewność rozszerzona wzorcowania, a $d$ działka elementarna.
  balances_caption: Wagi
  capacity: Max
  resolution: działka elementarna wagi
  eccentricity: Niecentryczność
  error: Błąd
  checked: "{tolerance} ze sprawdzenia; odważniki {weights}"
  by_load: według obciążeń
  stated: "{accuracy} według producenta"
  points_caption: Błędy wag według obciążeń
  load: Obciążenie
  stocks: Substancje, z których sporządzono wzorce, podano w tabeli {stocks}.
  stocks_caption: Substancje wyjściowe
  supplier: Dostawca
  lot: Partia
  purity: Czystość
  density: Gęstość
  oiml: wg [@oiml-r22]
  tanaka: wg [@tanaka]
  by_difference: Po znaku ± podano niepewność rozszerzoną przy $k = 2$. * Wyznaczona jako 1 minus zanieczyszczenia.
  impurities_caption: Zanieczyszczenia substancji wyjściowych
  impurity: Zanieczyszczenie
  materials: Wartości materiałów odniesienia podano w tabeli {materials}.
  materials_caption: Materiały odniesienia
  certificates: W tabeli {certificates} zestawiono świadectwa właściwe dla dni użycia.
  certificates_caption: Świadectwa
  holder: Dotyczy
  verification: "{number} (legalizacja)"
  issuer: Wydane przez
  valid_until: Ważne do
  location: Miejsce przechowywania
  diagram: Łańcuch spójności od jednostek SI do wartości odniesienia pokazano na rysunku {diagram}. Ramka kreskowana oznacza brak świadectwa.
  impurities: Ich znane zanieczyszczenia zestawiono w tabeli {impurities}.
  points: Dla wskazania przyjmuje się największy błąd z tabeli {points}, aż do pierwszego obciążenia od niego nie mniejszego.
traceability:
  caption: Spójność pomiarowa
  si: Jednostki SI
  certificate: świadectwo {numbers}
  uncertified: bez świadectwa
  stocks: "Substancje ze świadectwami: {count}"
  uncertified_stocks: "Substancje bez świadectw: {count}"
  solution: Roztwór {id}
  from: z {parents}
  material: Materiał odniesienia
  level: Poziom {level}

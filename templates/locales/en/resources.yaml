resources:
  instruments: Table {instruments} lists the instruments.
  instruments_caption: Instruments
  instrument: Instrument
  serial_number: Serial number
  serial: no. {serial}
  balances: Table {balances} gives what is known of each balance; $U$ is the expanded uncertainty of its calibration, and $d$ its scale interval.
  balances_caption: Balances
  capacity: Capacity
  resolution: scale interval of a balance
  eccentricity: Eccentricity
  error: Error
  checked: "{tolerance} by check; weights {weights}"
  by_load: by load
  stated: "{accuracy} as stated"
  points_caption: Errors of the balances by load
  load: Load
  stocks: The standards were made from the stocks in Table {stocks}.
  stocks_caption: Stocks
  supplier: Supplier
  lot: Lot
  purity: Purity
  density: Density
  oiml: by [@oiml-r22]
  tanaka: by [@tanaka]
  by_difference: After ± stands the expanded uncertainty, with $k = 2$. * Found as 1 less the impurities.
  impurities_caption: Impurities of the stocks
  impurity: Impurity
  materials: Table {materials} gives the values of the reference materials.
  materials_caption: Reference materials
  certificates: Table {certificates} lists the certificates that applied on the days of use.
  certificates_caption: Certificates
  holder: For
  verification: "{number} (verification)"
  issuer: Issued by
  valid_until: Valid until
  location: Kept at
  diagram: Figure {diagram} shows the chain from the SI to the reference values. A dashed box has no certificate.
  impurities: Table {impurities} lists their known impurities.
  points: For a reading, the largest error in Table {points} counts, up to the first load at or above it.
traceability:
  caption: Metrological traceability
  si: SI units
  certificate: certificate {numbers}
  uncertified: no certificate
  stocks: "Stocks with certificates: {count}"
  uncertified_stocks: "Stocks without certificates: {count}"
  solution: Solution {id}
  from: made from {parents}
  material: Reference material
  level: Level {level}

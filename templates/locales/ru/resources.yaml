resources:
  instruments: Применённые приборы перечислены в таблице {instruments}.
  instruments_caption: Приборы
  instrument: Прибор
  serial_number: Заводской номер
  serial: № {serial}
  balances: Характеристики весов приведены в таблице {balances}; $U$ — расширенная неопределённость калибровки, $d$ — цена деления.
  balances_caption: Весы
  capacity: Max
  resolution: цена деления весов
  eccentricity: Нецентральная нагрузка
  error: Погрешность
  checked: "{tolerance} по проверке; гири {weights}"
  by_load: по нагрузкам
  stated: "{accuracy} по паспорту"
  points_caption: Погрешности весов по нагрузкам
  load: Нагрузка
  stocks: Исходные вещества для приготовления растворов приведены в таблице {stocks}.
  stocks_caption: Исходные вещества
  supplier: Поставщик
  lot: Партия
  purity: Чистота
  density: Плотность
  oiml: по [@oiml-r22]
  tanaka: по [@tanaka]
  by_difference: После знака ± указана расширенная неопределённость при $k = 2$. * Найдена как 1 за вычетом примесей.
  impurities_caption: Примеси в исходных веществах
  impurity: Примесь
  materials: Значения стандартных образцов приведены в таблице {materials}.
  materials_caption: Стандартные образцы
  certificates: В таблице {certificates} перечислены сертификаты, относящиеся к дням применения.
  certificates_caption: Сертификаты
  holder: Объект
  verification: "{number} (поверка)"
  issuer: Кем выдан
  valid_until: Действует до
  location: Место хранения
  diagram: Цепь прослеживаемости от единиц СИ до опорных значений показана на рисунке {diagram}. Штриховой рамкой отмечены объекты без сертификата.
  impurities: Их известные примеси перечислены в таблице {impurities}.
  points: Для показания учитывают наибольшую погрешность из таблицы {points} вплоть до ближайшей не меньшей нагрузки.
traceability:
  caption: Метрологическая прослеживаемость
  si: Единицы СИ
  certificate: сертификат {numbers}
  uncertified: без сертификата
  stocks: "Исходные вещества с сертификатами: {count}"
  uncertified_stocks: "Исходные вещества без сертификатов: {count}"
  solution: Раствор {id}
  from: из {parents}
  material: Стандартный образец
  level: Уровень {level}

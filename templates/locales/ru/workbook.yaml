workbook:
  intro: Книга создана программой Probatum {version} по тем формулам, по которым выполнен расчёт. Каждая строка зависит только от исходных данных и предыдущих строк.
  columns: Столбец D вычисляет электронная таблица, E — значение программы, F — их разность. Если D пуст, разрешите редактирование. При изменении исходных данных D пересчитывается.
  limits: Исключения, значения приготовленных растворов и коэффициенты чувствительности взяты из программы и при этом не пересчитываются.
  replicate: серия {series}, определение {replicate}
  excluded: "серия {series}, определение {replicate}: исключено"
  by_program: взято из программы
  step: шаг расчёта {owner}
  heads:
    for: Для чего
    which: Что
    typed: Как записано
    value: Значение
    unit: Единица
    file: Файл
    line: Строка
    address: Показатель
    symbol: Символ
    name: Наименование
    live: Таблица
    program: Probatum
    difference: Разность
    remark: Примечание
  sheets:
    about: О книге
    data: Данные
    response_factors: Коэффициенты отклика
    precision: Прецизионность
    trueness: Правильность
    linearity: Линейность
    limits: Пределы
    recovery: Извлечение
    comparison: Сравнение
    proficiency: Квалификация
    control: Контроль
    robustness: Устойчивость
    budgets: Бюджеты
    subranges: Поддиапазоны

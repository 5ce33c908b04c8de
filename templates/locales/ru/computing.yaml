diagnostics:
  cycle:
    message: "Показатели зависят друг от друга по кругу: {cycle}."
    hint: Один из них должен получать значение из другого источника.
  chain-too-long:
    message: Цепочка зависимых показателей длиннее {limit}.
    hint: Сократите цепочку разбавлений или бюджетов.
  unknown-figure:
    message: Показателя «{figure}» не существует.
    hint: "{suggestion}"
  unknown-figure/absent:
    message: По данным исследования нельзя получить «{figure}».
    hint: Добавьте нужные данные или возьмите другой показатель. {suggestion}
  not-a-figure/group:
    message: «{figure}» — группа показателей, а не один.
    hint: Укажите один, например {example}.
  not-a-figure/other:
    message: «{figure}» — не число.
    hint: Адреса чисел см. в results.json.
  unknown-id/substance:
    message: В растворе нет вещества «{substance}».
    hint: "{suggestion}"
  out-of-range/figure:
    message: Получается {value}, что здесь невозможно.
    hint: Проверьте показатель или формулу, откуда взято значение.
  mass-fraction/computed:
    message: Массовая доля в «{stock}» получается {value}, вне интервала от 0 до 1.
    hint: "Проверьте единицы: у процентов нужен знак %."
  wrong-unit/figure:
    message: «{figure}» выражен в {has}, что нельзя перевести в {wanted}.
    hint: Возьмите показатель нужного рода или исправьте единицу.
  wrong-unit/level:
    message: Содержание «{analyte}» в «{solution}» нельзя выразить в «{unit}».
    hint: Задайте аналиту единицу вроде мг/кг, %, мг/л или mg/L AA либо укажите «reference» уровня.
  outside-domain/formula:
    message: У «{figure}» нет значения, так как не определено {step}.
    hint: Поищите деление на 0, корень или логарифм отрицательного числа.
  outside-domain/liquid:
    message: Для «{figure}» нужно {step}, что вне области применения формулы.
    hint: "Вода: от 0 до 40 °C. Этанол с водой: от −20 до 40 °C, массовая доля от 0 до 1, плотность в г/л."
  outside-domain/trials:
    message: Модель «{budget}» не определена почти во всех испытаниях Монте-Карло.
    hint: Проверьте неопределённости величин под корнем, логарифмом или в плотности.
  density-missing:
    message: Здесь нужна плотность «{liquid}».
    hint: "Задайте «density» в г/л или «density: oiml» для смеси этанола с водой."
  density-implausible:
    message: Плотность «{liquid}» — {density} г/л, а воздуха — {air} г/л.
    hint: Плотность без единицы выражена в г/л; после числа вроде 0.789 укажите «g/mL».
  density-difference:
    message: Разность плотностей {value} г/л положительна, хотя раствор легче воды.
    hint: Укажите плотность раствора минус плотность воды, со знаком минус.
  no-ethanol:
    message: В «{liquid}» нет этанола, а он здесь нужен.
    hint: "У исходного вещества должен быть идентификатор «ethanol» или «substance: ethanol»."
  no-breath:
    message: «{solution}» не объявлен как стандарт для анализаторов выдоха.
    hint: "Задайте ему «breath: {temperature: 34}»."
  no-reference:
    message: У уровня «{level}» нет опорного значения «{analyte}» для градуировки.
    hint: Задайте уровню раствор («solution») с этим веществом или «reference».
  not-calibrated:
    message: Для «{analyte}» есть площади пиков, но нет градуировочных вводов.
    hint: Добавьте их в internal_standard.calibration.
  no-line:
    message: Для «{analyte}» нет градуировочной характеристики.
    hint: Нужен блок «linearity» без идентификатора, не менее чем с тремя точками.
  weight/zero:
    message: Вес {weights} нельзя вычислить при концентрации {concentration}.
    hint: Исключите холостую пробу из градуировки или выберите другие веса.
  weight/spread:
    message: "Вес {weights} нельзя вычислить при {concentration}: нет различающихся повторов."
    hint: Измерьте каждый раствор не менее двух раз с достаточным числом знаков или выберите другие веса.
  weight/read-back:
    message: Вес {weights} нельзя вычислить при найденной концентрации {concentration}.
    hint: Проверьте отклики.
  correlation/impossible:
    message: Корреляции в «{budget}» не могут выполняться одновременно.
    hint: "Проверьте их знаки и значения: матрица должна быть неотрицательно определённой."
  correlation/shared:
    message: У «{a}» и «{b}» есть общая входная величина, их корреляция уже учтена.
    hint: Удалите эту корреляцию.
  correlation/nested:
    message: «{a}» или «{b}» берётся из бюджета с собственными корреляциями.
    hint: Задайте все корреляции в одном бюджете.
  coverage/correlated:
    message: В «{budget}» у коррелированной величины конечное число степеней свободы, поэтому k нельзя найти по вероятности.
    hint: "Задайте «coverage: {k: …}»."
  coverage/dof:
    message: У «{budget}» меньше одной эффективной степени свободы.
    hint: "Проверьте «dof» или задайте «coverage: {k: …}»."
  exclusion-unmatched/level:
    message: "Исключение ни к чему не относится: на уровне «{level}» нет таких результатов."
    hint: Проверьте уровень и аналит.
  exclusion-unmatched/series:
    message: "Исключение ни к чему не относится: на уровне «{level}» нет серии «{series}»."
    hint: "Его серии: {known}."
  exclusion-unmatched/replicate:
    message: "Исключение ни к чему не относится: в серии «{series}» уровня «{level}» нет определения «{replicate}»."
    hint: "Её определения: {known}."
  criterion-type/number:
    message: «{figure}» — число.
    hint: Сравнивайте его с «min» или «max».
  criterion-type/boolean:
    message: «{figure}» принимает значения true или false.
    hint: "Запишите «is: true» или «is: false»."
  criterion-type/string:
    message: «{figure}» — слово, здесь «{value}».
    hint: Сравнивайте его со словом через «is».
  criterion-not-evaluated/absent:
    message: "Требование не оценено: по данным нельзя получить {figures}."
    hint: Добавьте данные или сузьте критерий. Отсутствующий показатель не считается выполненным.
  criterion-not-evaluated/no-level:
    message: Требование зависит от уровня x, которого нет у {figures}.
    hint: x есть только у показателей уровня или бюджета; остальным задайте постоянный предел.
  criterion-not-evaluated/where:
    message: Ни один уровень {figures} не попадает в «where», требование не оценено.
    hint: Добавьте уровень в этом интервале или исправьте интервал.
  buoyancy-not-corrected:
    message: Во взвешивания для «{solution}» не внесена поправка на выталкивающую силу воздуха.
    hint: Задайте «ambient»; поправка составляет около 0,1 % массы.
  purity-spread-assumed:
    message: Для чистоты «{stock}» не указана неопределённость; принято равномерное распределение с полушириной {width}.
    hint: Укажите неопределённость из сертификата, если она там есть.
  not-computed/no-results:
    message: Не осталось результатов для {figures}.
    hint: Все они отсутствуют или исключены.
  not-computed/one-result:
    message: "По одному результату нельзя найти СКО и применить критерии: {figures}."
    hint: Выполните не менее двух измерений.
  not-computed/one-series:
    message: "Одна серия даёт повторяемость, но не промежуточную прецизионность и не эмпирическую неопределённость: {figures}."
    hint: Для них нужны серии в разные дни.
  not-computed/single-results:
    message: "Серии из одного результата не дают повторяемости: {figures}."
    hint: Для неё нужны параллельные определения.
  not-computed/few-series:
    message: "Двух серий мало для критериев Граббса и Манделя: {figures}."
    hint: Нужны три.
  not-computed/no-spread:
    message: "У значений нет разброса, поэтому основанные на нём критерии не вычислены: {figures}."
    hint: Записывайте больше знаков.
  not-computed/zero-value:
    message: "При нулевом значении относительные показатели не вычисляются: {figures}."
    hint: Используйте абсолютные.
  not-computed/unpaired:
    message: "Определения, в которых нет одного из аналитов формулы, не дают расчётного результата: {figures}."
    hint: Результаты сопоставляются по уровню, серии и повторности.
  not-computed/not-in-solution:
    message: "В растворе уровня нет аналита, правильность не оценена: {figures}."
    hint: Идентификатор аналита должен совпадать с веществом или примесью исходного вещества.
  not-computed/few-levels:
    message: "Зависимость прецизионности от уровня не найдена: {figures}."
    hint: Нужны три уровня с ненулевым разбросом.
  not-computed/no-bias:
    message: "Без опорного значения показатели правильности и точности не приписаны: {figures}."
    hint: Добавьте в поддиапазон уровень с опорным значением.
  not-computed/no-common-level:
    message: "У матриц нет уровней, различающихся не более чем вдвое: {figures}."
    hint: Для сравнения измерьте их на близких уровнях.
  not-computed/few-points:
    message: "Менее чем по трём концентрациям линейность проверить нельзя: {figures}."
    hint: Используйте пять или больше.
  not-computed/no-replicates:
    message: "Без повторных измерений не проверены однородность дисперсий или адекватность модели: {figures}."
    hint: Измерьте каждый раствор не менее двух раз.
  not-computed/no-limit:
    message: "По градуировке этот предел не определяется: {figures}."
    hint: Она отсутствует, не имеет разброса или он слишком велик.
  not-computed/no-scatter:
    message: "Значимость эффектов не проверена: {figures}."
    hint: Задайте «s» и «dof».
  not-computed/no-score:
    message: "Для раунда нет оценки: {figures}."
    hint: Укажите sd или reproducibility либо обе расширенные неопределённости.
  not-computed/correlated-dof:
    message: "Эффективное число степеней свободы не вычислено: {figures}."
    hint: Формула Уэлча — Саттертуэйта неприменима к коррелированным величинам с конечным числом степеней свободы.
  not-computed/heavy-tails:
    message: "СКО по методу Монте-Карло не вычислено: {figures}."
    hint: При 2 и менее степенях свободы у величины нет дисперсии; интервал остаётся верным.

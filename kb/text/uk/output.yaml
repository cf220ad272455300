heading: "{file}: {verdict} (обчислення: {arithmetic}; конструкція: {design})"
pass: пройдено
fail: не пройдено
incomplete: перевірено не все
figures: Величини
checks: Перевірки
nothing_to_check: У файлі немає результатів, тож немає й обчислень для перевірки.
status given: задано
status ok: правильно
status carried: наслідок
status wrong: помилка
status unchecked: не перевірено
status derived: обчислено
status pass: виконано
status fail: не виконано
status warn: рекомендація
status unknown: не з’ясовано
root_errors: Первинні помилки
failed_checks: Умови, не виконані за правильних значень
advice: Недотримані рекомендації
not_checked: Величини, яких не вдалося перевірити
undecided: Умови, яких не вдалося перевірити
every_figure: Усі величини
every_check: Усі перевірки
wrong: "{id} ({name}): вказано {stated}, має бути {expected}"
carried_into: "помилка перейшла в: {ids}"
against: "{value} за граничного значення {limit}"
needs: "умова:        {formula}"
has: "у розрахунку: {substitution}"
cites: "джерело: {source} [{rule}]"
cells: "таблиця: {cells} ({evidence})"
rests_on: спирається на таблицю ({evidence})
evidence standard: за текстом стандарту
evidence two sources: два джерела
evidence one source: одне джерело
"true": правильне значення {value}
shortened: "(розгорнуто в іншому місці)"
"yes": так
"no": ні
interpolated: інтерполяція
role data: вихідна величина або результат
role choice: приймає автор
role reading: табличне значення або коефіцієнт
role result: результат
role check: перевірка
main_check: основна перевірка
role advice: рекомендація
default: якщо не вказано — {value}
when: якщо {condition}
examples_hold: Усі контрольні приклади сходяться.
either: "{low} або {high}"
range: "{low}…{high}"

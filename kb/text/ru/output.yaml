heading: "{file}: проверка {verdict} (вычислений — {arithmetic}; конструкции — {design})"
pass: пройдена
fail: не пройдена
incomplete: неполная
figures: Величины
checks: Проверки
nothing_to_check: В файле нет результатов, поэтому вычисления проверять не на чем.
status given: задано
status ok: верно
status carried: следствие
status wrong: ошибка
status unchecked: не проверено
status derived: вычислено
status pass: выполнено
status fail: не выполнено
status warn: рекомендация
status unknown: не установлено
root_errors: Исходные ошибки
failed_checks: Условия, не выполненные при верных значениях
advice: Несоблюдённые рекомендации
not_checked: Величины, которые не удалось проверить
undecided: Условия, которые не удалось проверить
every_figure: Все величины
every_check: Все проверки
wrong: "{id} ({name}): указано {stated}, должно быть {expected}"
carried_into: "ошибка перешла в: {ids}"
against: "{value} при пределе {limit}"
needs: "условие:   {formula}"
has: "в расчёте: {substitution}"
cites: "источник: {source} [{rule}]"
cells: "таблица: {cells} ({evidence})"
rests_on: опирается на таблицу ({evidence})
evidence standard: по тексту стандарта
evidence two sources: два источника
evidence one source: один источник
"true": верное значение {value}
shortened: "(раскрыто в другом месте)"
"yes": да
"no": нет
interpolated: интерполяция
role data: исходная величина или результат
role choice: принимается автором
role reading: табличное значение или коэффициент
role result: результат
role check: проверка
main_check: основная проверка
role advice: рекомендация
default: по умолчанию {value}
when: если {condition}
examples_hold: Все контрольные примеры сходятся.
either: "{low} или {high}"
range: "{low}…{high}"

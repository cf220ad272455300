heading: "{file}: тексеруден {verdict} (есептеулер — {arithmetic}; құрылым — {design})"
pass: өтті
fail: өтпеді
incomplete: өткені анықталмады
figures: Шамалар
checks: Тексерулер
nothing_to_check: Файлда нәтижелер жоқ, сондықтан тексеретін есептеу де жоқ.
status given: берілген
status ok: дұрыс
status carried: салдар
status wrong: қате
status unchecked: тексерілмеді
status derived: есептелді
status pass: орындалған
status fail: орындалмаған
status warn: ұсыныс
status unknown: анықталмады
root_errors: Түпкі қателер
failed_checks: Дұрыс мәндерде орындалмайтын шарттар
advice: Ескерілмеген ұсыныстар
not_checked: Тексеру мүмкін болмаған шамалар
undecided: Тексеру мүмкін болмаған шарттар
every_figure: Барлық шамалар
every_check: Барлық тексерулер
wrong: "{id} ({name}): көрсетілгені {stated}, дұрысы {expected}"
carried_into: "қате әсер еткен шамалар: {ids}"
against: "{value}, ал шегі {limit}"
needs: "шарт:   {formula}"
has: "есепте: {substitution}"
cites: "дереккөз: {source} [{rule}]"
cells: "кесте: {cells} ({evidence})"
rests_on: кестеге сүйенеді ({evidence})
evidence standard: стандарт мәтіні бойынша
evidence two sources: екі дереккөз
evidence one source: бір дереккөз
true: дұрыс мәні {value}
shortened: "(басқа жерде ашылған)"
yes: иә
no: жоқ
interpolated: интерполяция
role data: бастапқы шама немесе нәтиже
role choice: автор қабылдайды
role reading: кестелік мән немесе коэффициент
role result: нәтиже
role check: тексеру
main_check: негізгі тексеру
role advice: ұсыныс
default: әдепкіде {value}
when: егер {condition}
examples_hold: Барлық бақылау мысалы дұрыс шықты.
either: "{low} немесе {high}"
range: "{low}…{high}"

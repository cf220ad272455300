# What reports on all kinds of part share; docs/knowledge.md explains the fields. Kazakh and Ukrainian words are model-made.

# Which shaft or stage is spoken of. The first three are in their order from the motor.
names:
  in: [быстроходн, ведущ, '\bвходн', швидкохідн, ведуч, '\bвхідн', жүрдек, жылдам, тез жүр, жетекші, '\bкіріс', '\binput', high.speed, driving, 'вал\w*.шест[еі]рн\w*+', pinion shaft]
  mid: [промежуточн, проміжн, аралық білі, intermediate, countershaft]
  out: [тихоходн, ведом, 'выходно\w+ вал', тихохідн, 'веден(ий|ого|ому)', 'вихідн\w+ вал', баяу, жетектегі, жетектелетін, шығыс, '\boutput', low.speed, driven, wheel shaft, 'вал\w* колес\w*+']
  open: [открыт, відкрит, ашық, '\bopen']
  drum: ['прив[оі]дн\w+ вал', 'барабан\w* білі[кг]', 'вал\w* барабан', drum shaft]
  numbered:
    - '(?:\bвал[ауі]?|shaft) (?:№ ?)?(?P<name>(?-i:[IVІ]{1,3})|[1-6])(?![\w(]|[.,]\d| ?[=×·*])'
    - '(?<![\w.,])(?P<name_before>(?-i:[IVІ]{1,3}))(?:-?(?:й|го|м|ші))? (?:вал|білі[кг])'

# A name before one of these words is not a shaft's.
not_before: '\w* (ступ[еі]н|саты|stage|шк[иі]в|звездоч|зірочк|жұлдызша|колес|доңғала|шест[еі]рн|gear|wheel(?! shaft)|pulley|sprocket|передач|беріліс|ветв|в[іе]тк)'

# What letters in a subscript stand for: a member of a pair, one of the names above, or only some place.
indices:
  1: ш шест
  2: к кол
  in: Б б вх Ш кір in hs
  mid: пр П пром ар mid
  out: Т т вых вих тих шығ out ls
  place: A B C D E F А Б В Г Д

# Words before a first guess. ▯ stands for the figure itself.
tentative: '(предварительн|ориентировочн|попередн|орієнтовн|алдын ала|шамамен|prelimin|first guess|trial|initial|tentativ)[^.]*▯'

# The sizes that a figure in each unit may have, unless its kind's own `ranges` say more.
ranges:
  "": [0.001, 1e11]
  N: [0.5, 2e6]
  N*m: [0.0005, 2e5]
  kW: [0.0001, 600]
  rpm: [0.2, 20000]
  rad/s: [0.02, 2000]
  m/s: [0.01, 60]
  mm: [0.001, 5000]
  mm^2: [10, 1e6]
  mm^3: [20, 2e7]
  MPa: [0.01, 4000]
  h: [1, 1e12]
  deg: [0.001, 90]
  "%": [0, 1000]
  HB: [120, 700]
  HRC: [20, 70]

weights:
  # What a step may be. Evidence adds up; a share multiplies.
  symbol: 2
  letter: 1
  any_subscript: 0.6     # on a letter that is a symbol by itself
  unknown_subscript: 0.3
  words: 1.5
  member: 0.3
  phrase: 3
  fit: 3                 # its line is a rule's formula
  enough: 0.7
  other_case: 0.8        # share
  indexed: 0.9           # share
  listed: 0.95           # share
  no_index: 0.6          # share
  rival: 0.2             # share of the likeliest, below which a number is not taken for a quantity
  unusual: 0.5           # share
  other_shape: 0.4       # share
  # Which topic it belongs to.
  formula: 2
  heading: 1.5
  prose: 0.7
  no_rules: 0.4
  like: 0.3
  outer_heading: 0.4     # share
  weak_heading: 0.4      # share
  change_at_heading: 1.5
  change: 4
  change_in_paragraph: 6
  unnamed: 3             # more for a change to a topic with no rules that no words there name
  # Whether two steps are of one part.
  uses: 4
  uses_from_afar: 1.5
  same_tag: 2
  same_chapter: 6
  says_again: 1.5
  same_row: 3
  same_paragraph: 3
  next_paragraph: 2
  past_an_end: 0.3
  most_ties: 9
  same_value: 1
  other_result: 12
  other_main: 4
  other_value: 1.2
  other_input: 1
  other_tag: 14
  other_tag_in_prose: 3
  newly_named: 1
  # Which shaft of the drive a part sits on.
  takes_from: 2
  named: 5
  named_in_paragraph: 3
  named_in_formula: 1.9
  named_in_prose: 1.9
  rests_on: 6
  sits_on: 1.9

# Topics with no rules. Their own `symbols` speak for them, and so do those of the kinds that they are `like`.
topics:
  other_gears:
    headings: [волнов, хвильов, гипоидн, гіпоїдн, глобоидн, глобоїдн, hypoid, внутренн\w+ зацеплен, внутрішн\w+ зачеплен, internal gear, реечн, рейков,
      толқын\w+ беріліс, ішкі ілініс, төрткілдеш]
    like: [gear_stage, gear_pair, bevel_stage, worm_stage]
    overrides: true
    lasts: true
  linkages:
    headings: [кулачк, жұдырықша, рычажн, важільн, иінтірек, маховик, '\bcams?\b', linkage, flywheel, сермер]
    like: [gear_pair, shaft, drive, planetary]
  rest:
    headings: [натяг\w*\s*$, 'посадк[аи]', посадок, сборк, тепловой, сварн, складання редуктор, теплов\w+ розрахун, зварн, кришок, использованных источников, використаних джерел, литератур, літератур, әдебиет, крышек, references,
      қондырулар, қондыру\w* таңдау, редуктор\w* (құрастыру|жинау), жылулық, пісір, дәнекер, қақпа]
    like: [shaft, gear_pair, spindle]

heading: "{file}: {verdict} (arithmetic: {arithmetic}; design: {design})"
pass: pass
fail: fail
incomplete: incomplete
figures: Figures
checks: Checks
nothing_to_check: The file states no results, so there is no arithmetic to check.
status given: given
status ok: ok
status carried: carried
status wrong: wrong
status unchecked: unchecked
status derived: derived
status pass: pass
status fail: fail
status warn: advice
status unknown: unknown
root_errors: Root errors
failed_checks: Failed checks, on true values
advice: Advice not followed
not_checked: Figures that could not be checked
undecided: Checks that could not be decided
every_figure: Every figure
every_check: Every check
wrong: "{id} ({name}): stated {stated}, should be {expected}"
carried_into: "carried into: {ids}"
against: "{value} against a limit of {limit}"
needs: "needs: {formula}"
has: "here:  {substitution}"
cites: "source: {source} [{rule}]"
cells: "table: {cells} ({evidence})"
rests_on: "rests on a table ({evidence})"
evidence standard: read from the standard
evidence two sources: two sources
evidence one source: one source
"true": true value {value}
shortened: (opened elsewhere)
"yes": "yes"
"no": "no"
interpolated: interpolated
role data: task datum or result
role choice: choice
role reading: table value or factor
role result: result
role check: check
main_check: main check
role advice: advice
default: "{value} unless stated"
when: when {condition}
examples_hold: Every worked example holds.
either: "{low} or {high}"
range: "{low}…{high}"

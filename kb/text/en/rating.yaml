about: rate a reducer, and name the element that limits it
speed_option: the input speed, if it is not the file's
life_option: the required life, if it is not the file's
torque_option: the output torque of a nameplate or a new duty
power_option: the output power of a nameplate or a new duty
no_train: "nothing can be rated, because there is no part of the kind {kind}"
both: give a torque or a power, not both
not_positive: "{text} must be greater than zero"
no_output: "a duty at the output cannot be compared: {cause}"
no_speed: "the speed is not known; state {name} or give the speed with the call"
beyond_tables: a table has no value for this speed or life
no_load: The file states no load, so there is no duty to compare.
output_unknown: "The output torque is not known: {cause}."
not_described: "The file describes no such element, so the rating says nothing of: {elements}."
undecided: "Some limits could not be worked out, so the rating may be lower."
range: "{id} is not known, and is taken from {low} to {high}, as the table allows for what is known of the material."
kept: "These figures stay as the file states them, although the speed or the life has changed: {ids}."
failing: "These checks of the file's own audit fail, and are no part of the rating: {ids}."
heading: "{file}: {verdict}"
no_rating: No limit could be worked out, so there is no rating.
conditions: "At an input speed of {speed}, for a life of {life}"
at_speed: "At an input speed of {speed}"
rated: "Rated: {load}"
least: "Rated, at the least: {load}"
greatest: "Rated, at the most: {load}"
bound: "Not rated in full. The limits that are known allow: {load}"
spoiled: "At this speed and load these checks fail too, and are no part of the rating: {ids}."
duty: "Duty: {load}"
load: "output {torque} and {power} at {speed}; input {input_torque} and {input_power}"
input_load: "input {input_torque} and {input_power}"
limited: "Limited by {element}: {id} ({name})"
elements: Elements, the weakest first
element: "{id} ({name}): allows {torque} at the output"
input_element: "{id} ({name}): allows {torque} at the input"
utilised: "utilisation {share}; at the duty, {comparison}"
unknown_element: "{id} ({name}): {reason}"
remarks: Remarks
not_a_design: "only a design file or a spreadsheet can be rated; `gearaudit extract` makes a design file of a report"
no_scale: "{other} cannot be scaled with the duty, because {name} is not known; state it"
by_standard: "The textbooks' tables do not reach this reducer, so it is rated by the formulas of {name} (--method {id}). By the tables, {cause}."
assumed: "These figures are assumed from the treatment; state them if you know the steel and the process: {figures}."
caution: "The rating is less sure, because this does not hold: {name} ({id})."
safety: "Safety factors at the duty: {factors}"

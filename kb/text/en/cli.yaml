about: Checks gear-drive design calculations made to GOST and the machine-design textbooks.
lang: the language of the output
kb: a folder of your own rule files, added to the shipped ones
tables_option: a folder of your own workbooks, laid over the shipped ones
format: the form of the output
method: hold the work to one textbook's variants
audit: check the arithmetic of each file, and whether its design holds
audit_all: list every figure and check, not only those that need attention
explain: show how one figure or check came about, down to table cells
explain_id: a figure or a check, such as stage.sigma_H
lookup: find rows of a table, or search them all; with no table, list the tables
lookup_condition: such as d=65 or "C_r>=50 kN"
rules: list the quantities, rules and checks
rules_name: a kind of part, a quantity or a check, such as key or gear_stage.a_w_min
rules_list: list the kinds of part instead, each with what to state and what is not covered
rules_test: run every worked example instead
tables: print workbooks as text; with none named, all that are loaded
serve: serve the page and the HTTP API
internal_error: "gearaudit itself failed on this file ({cause}); please report it"
serve_workers: how many processes answer requests; one for each core is enough
serving: "Open {address} in a browser. To stop, press Ctrl+C."
port_taken: "port {port} is taken, perhaps by a gearaudit that is already running; stop that program, or add --port {other}"
cannot_serve: "cannot serve at {host}, port {port}: {cause}"

# The default course. A lecturer's course file has the same fields, and each replaces or adds to the one here.

# In steps: a required step is worth 1, and leaving it out costs all of that.
costs:
  error: {0: 0.3, 2: 0.6, 10: 0.8, 50: 0.9}   # a root error, from this many per cent off
  masking: 1      # one by which a failing check seems to pass, whatever its size
  harmless: 0.5   # multiplies the cost of one that spoils nothing and is in no check
  carried: 0
  check: 1        # any other failed check
  main_check: 3   # what a main check is worth, and what it costs if it fails or is not made
  extra: 1        # multiplies the cost of mistakes in work that is not required

scale: 100

# With no `parts` in the course, a work that has `from` of these kinds is such a project, and must have them all.
projects:
  - {parts: [drive, gear_stage | worm_stage | bevel_stage, shaft, bearing, key], from: 3}

# Each kb/parts/<kind>/course.yaml adds to this:
#   quantities  the steps of the kind. Any one of the names between bars will do
#   together    steps that not every textbook has. Whoever states one of a group must state the rest

# What is known of how figures go wrong. docs/accuracy.md says how well the hints do.

# Each slip that is tried is a target that luck could hit, and targets rank by how believable they are for their width.
# A hint is given only if an arbitrary wrong number would get one as good in at most this many per cent of cases.
chance: 4.5

# Per cent by which the result of a slip may miss the stated figure beyond its rounding, as with π = 3.14.
slack: 0.1

# How likely a slip in another variant is, against one in the variant that the author follows elsewhere.
other_variant: 0.4

# How readily each kind of slip is believed, against the others. These are estimates, not counts.
weights:
  power_of_ten: 12
  swapped: 20
  row: 60
  stand_in: 15      # a quantity with one of the `stand_ins` endings, for another of its family
  family: 6         # any other of its family
  same_unit: 1
  copied: 2         # one of its own family in the place of the result
  twofold: 2
  transposed: 8
  dropped: 12
  mistyped: 10
  unit: 2
  radians: 6
  factor: 12
  power: 8
  operation: 1      # a sign, a lost term, multiplying for dividing, sine for cosine

# Quantities are of one family if they share a unit, and a name but for its digits and these endings.
endings: [A, B, actual, in, max, min, motor, nominal, out, rated, req]
# The same, for values that exist only to be replaced by a final one.
stand_ins: [prelim, sync]

# The units that a number in each usual unit gets left in.
units:
  mm: [m]
  N: [kN]
  N*m: [N*mm]
  kW: [W]
  rpm: [rad/s]
  rad/s: [rpm]

kind: washer
name: washer
note: Bending is not covered.
quantities:
  d: {name: bore, unit: mm, role: choice, note: Before coating.}

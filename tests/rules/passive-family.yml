# Passive barriers on one path.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: Their levels add up, whatever their functions and with no ceiling
    barriers: {P: {kind: passive, function: Hold, nc: 2}, Q: {kind: passive, function: Hold, nc: 2}, R: {kind: passive, nc: 1}}
    scenarios:
      SAME-FUNCTION: {causes: [{frequency: F0, barriers: [P, Q]}]}
      UNNAMED: {causes: [{frequency: F0, barriers: [P, Q, R]}]}
    classes: {SAME-FUNCTION: 4, UNNAMED: 5}

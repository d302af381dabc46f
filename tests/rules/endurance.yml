# A barrier must hold as long as the event lasts.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: Holding exactly as long is enough, and not saying is not
    barriers: {WALL: {kind: passive, nc: 2, holds_for: 2 h}, SILENT: {kind: passive, nc: 2}}
    scenarios:
      EQUAL: {causes: [{frequency: F0, barriers: [{barrier: WALL, lasts: 120 min}]}]}
      LONGER: {causes: [{frequency: F0, barriers: [{barrier: WALL, lasts: 121 min}]}]}
      UNSAID: {causes: [{frequency: F0, barriers: [{barrier: SILENT, lasts: 1 min}]}]}
    classes: {EQUAL: 2, LONGER: 0, UNSAID: 0}
    findings: [outlasted]
    no_findings: [endurance-not-checked]

# Which barriers count on a path, and at what level.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: A barrier counts once on a path, across the central event too
    barriers: {A: {kind: passive, nc: 2}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      S: {causes: [{frequency: F0, barriers: [A, A]}], outcome: {barriers: A, fails: X}}
    classes: {S: 2}
    expect: {phenomena.X.frequency.class: 2}
    says: it was already counted

  - title: A barrier at NC 0, or one that is not retained, earns nothing
    barriers: {ZERO: {kind: active, nc: 0}, SHUNTED: {kind: active, nc: 2, status: bypassed}}
    rejected: [SHUNTED]
    scenarios: {S: {causes: [{frequency: F0, barriers: [ZERO, SHUNTED]}]}}
    classes: {S: 0}

  - title: A use's nc only lowers the level, and then sets the PFD aside
    barriers: {A: {kind: active, nc: 2, pfd: 2e-3}}
    scenarios:
      LOWER: {causes: [{frequency: 1/yr, barriers: [{barrier: A, nc: 1}]}]}
      HIGHER: {causes: [{frequency: 1/yr, barriers: [{barrier: A, nc: 3}]}]}
    expect: {scenarios.LOWER.central.per_year: 0.1, scenarios.HIGHER.central.per_year: 0.002}
    findings: [stated-above-computed]

  - title: A barrier still counts when a doubt about it is only a warning (ruling 9)
    barriers:
      A: {kind: active, nc: 1, demand: low}
      WALL: {kind: passive, nc: 2, holds_for: 2 h}
    scenarios:
      S: {causes: [{frequency: 0.6/yr, barriers: [A, WALL]}]}
      T: {causes: [{frequency: 0.6/yr, barriers: A}]}
    classes: {S: 3}
    findings: [unanswered-criteria, kinetics-not-checked, endurance-not-checked, demand-contradicted]

# A loss is never a gain.

shorthand:
  - &operator {role: operator}

examples:
  - title: Losing a weak barrier that shares an operator does not improve the path
    # Their operator costs 1, so F2 becomes F3. STRONG alone would earn 2, for F4.
    without: [WEAK]
    components: {OP: *operator}
    barriers: &pair
      STRONG: {kind: human, function: One, nc: 2, human: {operator: OP}}
      WEAK: {kind: human, function: Two, nc: 1, human: {operator: OP}}
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F2, barriers: [STRONG, WEAK]}], outcome: P}}
    rejected: [WEAK]
    classes: {S: 3}
    expect: {phenomena.P.frequency.class: 3, without.changes: {}, without.kept: [P, S]}

  - title: A gain in one scenario does not hide a loss in another
    # Before: three F3 from the pair and one F4, so F3. After: the three are held at F3 and the fourth is F3, so F2.
    without: [WEAK]
    components: {OP: *operator}
    barriers: *pair
    phenomena: {P: {gravity: catastrophic}}
    scenarios:
      S1: &both {causes: [{frequency: F2, barriers: [STRONG, WEAK]}], outcome: P}
      S2: *both
      S3: *both
      ALONE: {causes: [{frequency: F3, barriers: WEAK}], outcome: P}
    rejected: [WEAK]
    expect: {without.changes.P.before.class: 3, without.changes.P.after.class: 2}

# A path's level is the lowest, over every set of shared elements, of what the set costs plus what is left without it.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}
  - &operator {role: operator}

examples:
  - title: A shared component limits the path to its own level, and the trace says so
    components: {XV-101: {role: actuator}, LT: {role: sensor}, PT: {role: sensor}}
    barriers:
      A: {kind: instrumented, nc: 1, architecture: {detection: LT, action: XV-101}}
      B: {kind: instrumented, nc: 1, architecture: {detection: PT, action: XV-101}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 1}
    findings: [shared-element]
    says: A and B both rely on XV-101, which is NC 1.

  - title: A shared component costs nothing once it is as good as the barriers together
    # Each trip is NC 1, so two make 2. Losing their valve costs its SIL and leaves nothing: min(2, SIL).
    components: {LT: *plain, PT: *plain, V1: {role: actuator, sil: 1}, V2: {role: actuator, sil: 2}, V3: {role: actuator, sil: 3}}
    barriers:
      A1: {<<: *trip, architecture: {detection: LT, action: V1}}
      B1: {<<: *trip, architecture: {detection: PT, action: V1}}
      A2: {<<: *trip, architecture: {detection: LT, action: V2}}
      B2: {<<: *trip, architecture: {detection: PT, action: V2}}
      A3: {<<: *trip, architecture: {detection: LT, action: V3}}
      B3: {<<: *trip, architecture: {detection: PT, action: V3}}
    scenarios:
      WEAKER: {causes: [{frequency: F0, barriers: [A1, B1]}]}
      EQUAL: {causes: [{frequency: F0, barriers: [A2, B2]}]}
      STRONGER: {causes: [{frequency: F0, barriers: [A3, B3]}]}
    classes: {WEAKER: 1, EQUAL: 2, STRONGER: 2}

  - title: What still works adds to the cost of the cut
    # Nothing lost: (2 + 1) + 1 = 4. The valve lost: 2 + the relief valve's 1 = 3.
    components: {TT: *proven, PT: *proven, XV: {role: actuator, sil: 2}, OWN: {role: actuator, sil: 2}}
    barriers:
      A: {<<: *trip, architecture: {detection: TT, action: XV}}
      B: {<<: *trip, architecture: {detection: PT, action: XV}}
      APART: {<<: *trip, architecture: {detection: PT, action: OWN}}
      RELIEF: {kind: active, nc: 1}
    scenarios:
      SHARED: {causes: [{frequency: F0, barriers: [A, B, RELIEF]}]}
      NOT-SHARED: {causes: [{frequency: F0, barriers: [A, APART, RELIEF]}]}
    classes: {SHARED: 3, NOT-SHARED: 4}

  - title: A barrier that loses one of its channels is read again from its blocks
    # Each pair is NC 2, so 4 in all. V lost: 1 + 1 + 1 = 3.
    components: {U: {role: device}, V: {role: device}, W: {role: device}}
    barriers:
      A: {<<: *trip, kind: active, function: One, architecture: {any: [U, V]}}
      B: {<<: *trip, kind: active, function: Two, architecture: {any: [V, W]}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    nc: {A: 2, B: 2}
    classes: {S: 3}

  - title: The weakest cut may take both channels of a redundant pair
    # Four passive barriers of level 2 on a redundant pair. One lost: 1 + 4 × 1 = 5. Both: 2 + 0 = 2.
    components: {U: {role: power}, V: {role: power}}
    barriers:
      A: &powered {kind: passive, nc: 2, demand: low, architecture: {any: [U, V]}}
      B: *powered
      C: *powered
      D: *powered
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B, C, D]}]}}
    classes: {S: 2}

  - title: The weakest cut may take elements that have nothing to do with each other
    # Nothing lost: 2 + 2 + 1 + 1 = 6. X: 2 + 2 = 4. Y: 1 + 4 = 5. Both: 2 + 1 = 3.
    components: {X: {role: device, proven_in_use: yes}, Y: {role: device}}
    barriers:
      A: {<<: *trip, kind: active, function: A, architecture: X}
      B: {<<: *trip, kind: active, function: B, architecture: X}
      C: {<<: *trip, kind: active, function: C, architecture: Y}
      D: {<<: *trip, kind: active, function: D, architecture: Y}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B, C, D]}]}}
    classes: {S: 3}

  - title: Sharing is seen across steps and across the central event, but not between two paths
    # On one path: min(2 + 2, 2 + 0) = 2. On two, each earns its 2, and two F2 make F2.
    components: {X: {role: device, proven_in_use: yes}}
    barriers:
      A: {<<: *trip, kind: active, function: A, architecture: X}
      B: {<<: *trip, kind: active, function: B, architecture: X}
    phenomena: {FIRE: {gravity: serious}}
    scenarios:
      STEPS: {causes: [{causes: [{frequency: F0, barriers: A}], barriers: B}]}
      ACROSS: {causes: [{frequency: F0, barriers: A}], outcome: {barriers: B, fails: FIRE}}
      TWO-PATHS: {causes: [{frequency: F0, barriers: A}, {frequency: F0, barriers: B}]}
    classes: {STEPS: 2, ACROSS: 2, TWO-PATHS: 2}
    expect: {phenomena.FIRE.frequency.class: 2}

  - title: Within one barrier, a component in several channels limits their redundancy
    components: {A: *plain, B: *plain, X: *plain}
    barriers: {T: {<<: *trip, architecture: {any: [{all: [A, X]}, {all: [B, X]}]}}}
    nc: {T: 1}
    findings: [shared-element]
    says: Several of its channels rely on X

  - title: An element costs its lowest level in the barriers that share it, whatever a use's nc
    components: {X: {role: actuator, proven_in_use: yes}, RADIO: {role: sensor, sil: 3}}
    barriers:
      LOW: {kind: passive, nc: 2, demand: low, depends_on: X}
      LOW2: {kind: passive, nc: 2, demand: low, depends_on: X}
      HIGH: {kind: passive, nc: 2, demand: high, depends_on: X}
      TRIP: {kind: instrumented, nc: 3, depends_on: RADIO}
      CALL: {kind: human, nc: 1, depends_on: RADIO}
    scenarios:
      LOWEST: {causes: [{frequency: F0, barriers: [LOW, HIGH]}]}
      USE: {causes: [{frequency: F0, barriers: [{barrier: LOW, nc: 1}, LOW2]}]}
      IN-A-HUMAN-BARRIER: {causes: [{frequency: F0, barriers: [TRIP, CALL]}]}
    classes: {LOWEST: 1, USE: 2, IN-A-HUMAN-BARRIER: 1}

  - title: An operator costs the human level of a rated manual-action barrier, else the barrier's level
    components: {OP: *operator}
    barriers:
      RATED: {kind: manual-action, nc: 1, human: {<<: *good, operator: OP}}
      UNRATED: {kind: manual-action, nc: 1, human: {operator: OP}}
      H: {kind: human, nc: 2, human: {operator: OP}}
    scenarios:
      RATED-S: {causes: [{frequency: F0, barriers: [RATED, H]}]}
      UNRATED-S: {causes: [{frequency: F0, barriers: [UNRATED, H]}]}
    classes: {RATED-S: 2, UNRATED-S: 1}

  - title: One operator in a verification and in a recovery counts as two elements (Ω20 5.1, note)
    # Two functions of level 2 make 4. With one element under both: 2 + 0.
    components: {OP: *operator, OTHER: *operator}
    barriers:
      STOP: {kind: human, function: One, nc: 2, human: {operator: OP}}
      VENT: {kind: human, function: Two, nc: 2, human: {operator: OP}}
      CHECK: {kind: human, function: Three, nc: 2, human: {operator: OP, timing: verification}}
      RECHECK: {kind: human, function: Four, nc: 2, human: {operator: OP, timing: verification}}
      COLLEAGUE: {kind: human, function: Two, nc: 2, human: {operator: OTHER}}
    scenarios:
      RECOVERIES: {causes: [{frequency: F0, barriers: [STOP, VENT]}]}
      VERIFICATIONS: {causes: [{frequency: F0, barriers: [CHECK, RECHECK]}]}
      ONE-OF-EACH: {causes: [{frequency: F0, barriers: [CHECK, STOP]}]}
      TWO-PEOPLE: {causes: [{frequency: F0, barriers: [STOP, COLLEAGUE]}]}
    classes: {RECOVERIES: 2, VERIFICATIONS: 2, ONE-OF-EACH: 4, TWO-PEOPLE: 4}

  - title: A barrier that names no operator shares one with the others of its timing only
    components: {OP: *operator}
    barriers:
      NOBODY: {kind: human, function: One, nc: 1}
      RECOVERY: {kind: human, function: Two, nc: 2, human: {operator: OP}}
      CHECK: {kind: human, function: Three, nc: 2, human: {operator: OP, timing: verification}}
    scenarios:
      SAME: {causes: [{frequency: F0, barriers: [NOBODY, RECOVERY]}]}
      OTHER: {causes: [{frequency: F0, barriers: [NOBODY, CHECK]}]}
    classes: {SAME: 1, OTHER: 3}
    findings: [operator-not-given]

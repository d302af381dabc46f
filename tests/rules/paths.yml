# Every cause is F0 unless it says otherwise, so a central event's class is the credit on its path.
shorthand:
  - &k2 {segregation: 2, diversity: 2, environment: 2, organisation: 2}
  - &k3 {segregation: 3, diversity: 3, environment: 3, organisation: 0}
  - &operator {role: operator}
  - &good {detection: {information: good, availability: good}, diagnosis: {information: good, guidance: good},
           action: {stress: good, task: good}}

examples:
  - rule: a barrier counts once on a path, across the central event too
    barriers: {A: {kind: passive, nc: 2}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      S: {causes: [{frequency: F0, barriers: [A, A]}], outcome: {barriers: A, fails: X}}
    classes: {S: 2}
    expect: {phenomena.X.frequency.class: 2}
    says: it was already counted

  - rule: except names the initiator, or a cause on the way
    barriers: {A: {kind: passive, nc: 2}}
    scenarios:
      INITIATOR: {causes: [{id: own, frequency: F0, barriers: [{barrier: A, except: {own: Not sized}}]}]}
      BETWEEN:
        causes:
          - causes: [{id: mid, causes: [{frequency: F1}]}, {frequency: F0}]
            barriers: [{barrier: A, except: {mid: Not sized}}]
      LATER:
        causes:
          - causes: [{id: own, frequency: F0, barriers: [{barrier: A, except: {own: Not here}}]}]
            barriers: A
    classes: {INITIATOR: 0, BETWEEN: 1, LATER: 2}

  - rule: disables takes a barrier away even if the component is redundant, and the scenario's only after the knot
    components: {S1: {role: sensor}, S2: {role: sensor}, OP: *operator}
    barriers:
      A: {kind: instrumented, nc: 1, architecture: {any: [S1, S2]}}
      H: {kind: human, nc: 1, human: {operator: OP}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      CAUSE: {causes: [{frequency: F0, disables: [S1, OP], barriers: [A, H]}]}
      CENTRAL: {disables: [S1, OP], causes: [{frequency: F0, barriers: A}], outcome: {barriers: H, fails: X}}
    classes: {CAUSE: 0, CENTRAL: 1}
    expect: {phenomena.X.frequency.class: 1}

  - rule: a barrier must hold as long as the event lasts
    barriers: {WALL: {kind: passive, nc: 2, holds_for: 2 h}, SILENT: {kind: passive, nc: 2}}
    scenarios:
      EQUAL: {causes: [{frequency: F0, barriers: [{barrier: WALL, lasts: 120 min}]}]}
      LONGER: {causes: [{frequency: F0, barriers: [{barrier: WALL, lasts: 121 min}]}]}
      UNSAID: {causes: [{frequency: F0, barriers: [{barrier: SILENT, lasts: 1 min}]}]}
    classes: {EQUAL: 2, LONGER: 0, UNSAID: 0}
    findings: [outlasted]
    no_findings: [endurance-not-checked]

  - rule: the use's available time comes first, and the time to reach the barrier adds to its response
    barriers:
      A: {kind: active, nc: 1, response_time: 1 min, available_time: 2 min}
      UNTIMED: {kind: active, nc: 1}
      P: {kind: passive, nc: 1}
    scenarios:
      SHORTER: {causes: [{frequency: F0, barriers: [{barrier: A, available_time: 1 min}]}]}
      FAR: {causes: [{frequency: F0, barriers: [{barrier: A, time_to_reach: 1 min}]}]}
      LONGER: {causes: [{frequency: F0, barriers: [{barrier: A, time_to_reach: 1 min, available_time: 3 min}]}]}
      UNKNOWN: {causes: [{frequency: F0, barriers: [{barrier: UNTIMED, available_time: 1 h}]}]}
      PASSIVE: {causes: [{frequency: F0, barriers: [{barrier: P, available_time: 1 s, time_to_reach: 1 h}]}]}
    classes: {SHORTER: 0, FAR: 0, LONGER: 1, UNKNOWN: 0, PASSIVE: 1}
    findings: [too-late]

  - rule: recoveries wait for those of their step before the knot, and for all since the knot after it
    components: {OP: *operator, OP2: *operator}
    barriers:
      R1: {kind: human, function: One, nc: 1, available_time: 10 min, human: {operator: OP, response_time: 6 min}}
      R2: {kind: human, function: Two, nc: 1, available_time: 10 min, human: {operator: OP2, response_time: 4 min}}
      VAGUE: {kind: human, function: Three, nc: 1, human: {operator: OP}}
      AUTO: {kind: active, nc: 1, available_time: 10 min, response_time: 9 min}
    phenomena: {X: {gravity: serious}, Y: {gravity: serious}}
    scenarios:
      SAME-STEP: {causes: [{frequency: F0, barriers: [R1, R2]}]}
      TWO-STEPS: {causes: [{causes: [{frequency: F0, barriers: R1}], barriers: R2}]}
      NOT-COUNTED: {causes: [{frequency: F0, barriers: [{barrier: R1, nc: 0}, R2]}]}
      UNKNOWN: {causes: [{frequency: F0, barriers: [VAGUE, R2]}]}
      AUTOMATIC: {causes: [{frequency: F0, barriers: [R1, AUTO]}]}
      ACROSS: {causes: [{frequency: F0, barriers: R1}], outcome: {barriers: R2, fails: X}}
      AFTER: {frequency: F0, outcome: {barriers: R1, fails: {event: Wind, probability: 1, then: {barriers: R2, fails: Y}}}}
    classes: {SAME-STEP: 1, TWO-STEPS: 2, NOT-COUNTED: 1, UNKNOWN: 1, AUTOMATIC: 2}
    expect: {phenomena.X.frequency.class: 2, phenomena.Y.frequency.class: 1}

  - rule: a use's nc only lowers, and then sets the PFD aside
    barriers: {A: {kind: active, nc: 2, pfd: 2e-3}}
    scenarios:
      LOWER: {causes: [{frequency: 1/yr, barriers: [{barrier: A, nc: 1}]}]}
      HIGHER: {causes: [{frequency: 1/yr, barriers: [{barrier: A, nc: 3}]}]}
    expect: {scenarios.LOWER.central.per_year: 0.1, scenarios.HIGHER.central.per_year: 0.002}
    findings: [stated-above-computed]

  - rule: instrumented barriers, simplified, are the best plus one for each other, at most 3
    components: {OP: *operator}
    barriers:
      A: {kind: instrumented, function: A, nc: 1}
      B: {kind: instrumented, function: B, nc: 1}
      C: {kind: instrumented, function: C, nc: 2}
      M: {kind: manual-action, function: D, nc: 2, human: {operator: OP}}
    scenarios:
      TWO: {causes: [{frequency: F0, barriers: [A, B]}]}
      MANUAL: {causes: [{frequency: F0, barriers: [C, M]}]}
      FOUR: {causes: [{frequency: F0, barriers: [A, B, C, M]}]}
    classes: {TWO: 2, MANUAL: 3, FOUR: 3}

  - rule: by function, the three best, held to the best plus K and to 6 (ΩP tables 3 and 4)
    barriers:
      A3: {kind: instrumented, function: A, nc: 3}
      B3: {kind: instrumented, function: B, nc: 3}
      C2: {kind: instrumented, function: C, nc: 2}
      D1: {kind: instrumented, function: D, nc: 1}
      E1: {kind: instrumented, function: E, nc: 1}
      F1: {kind: instrumented, function: F, nc: 1}
      G1: {kind: instrumented, function: G, nc: 1}
      NAMELESS: {kind: instrumented, nc: 1}
    scenarios:
      K2: {common_cause: *k2, causes: [{frequency: F0, barriers: [A3, B3, C2]}]}
      K3: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, C2]}]}
      K3-TWO: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3]}]}
      K3-WEAK: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, D1]}]}
      THREE-BEST: {common_cause: *k3, causes: [{frequency: F0, barriers: [D1, E1, F1, G1]}]}
      K1: {common_cause: {<<: *k3, diversity: 1}, causes: [{frequency: F0, barriers: [A3, B3]}]}
      SIMPLIFIED-WINS: {common_cause: {<<: *k3, environment: 0}, causes: [{frequency: F0, barriers: [D1, E1]}]}
      UNNAMED: {common_cause: *k2, causes: [{frequency: F0, barriers: [A3, B3, NAMELESS]}]}
    classes: {K2: 5, K3: 6, K3-TWO: 5, K3-WEAK: 5, THREE-BEST: 3, K1: 4, SIMPLIFIED-WINS: 2, UNNAMED: 3}
    findings: [functions-not-listed]

  - rule: active barriers of one function go in parallel by their curves, and functions add up
    components: {V1: {role: device}, V2: {role: device}}
    barriers:
      A: {kind: active, function: Décharger  la pression, nc: 2}
      B: {kind: active, function: decharger la PRESSION, nc: 2}
      C: {kind: active, function: Other, nc: 2}
      BUSY1: {kind: active, function: Vent, nc: 1, demand: high, architecture: V1}
      BUSY2: {kind: active, function: Vent, nc: 1, demand: high, architecture: V2}
    study: {functions: [Décharger la pression, Other, Vent]}
    scenarios:
      SAME: {causes: [{frequency: F0, barriers: [A, B]}]}
      DIFFERENT: {causes: [{frequency: F0, barriers: [A, B, C]}]}
      HIGH-DEMAND: {causes: [{frequency: F0, barriers: [BUSY1, BUSY2]}]}
    classes: {SAME: 3, DIFFERENT: 5, HIGH-DEMAND: 1}
    no_findings: [functions-not-listed]

  - rule: an active barrier held under its architecture takes the ladder of its level
    components: {V1: {role: device, proven_in_use: yes}, V2: {role: device, proven_in_use: yes}}
    barriers:
      A: {kind: active, function: Vent, nc: 1, demand: low, architecture: V1}
      B: {kind: active, function: Vent, nc: 1, demand: low, architecture: V2}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 2}

  - rule: passive barriers add up, families add up, and the control system counts once (ruling 5)
    barriers:
      P: {kind: passive, function: Hold, nc: 2}
      Q: {kind: passive, function: Hold, nc: 2}
      C: {kind: control, function: One, nc: 1}
      D: {kind: control, function: Two, nc: 1}
    scenarios:
      PASSIVE: {causes: [{frequency: F0, barriers: [P, Q]}]}
      CONTROL: {causes: [{causes: [{frequency: F0, barriers: C}], barriers: D}]}
      ALL: {causes: [{frequency: F0, barriers: [P, Q, C, D]}]}
    classes: {PASSIVE: 4, CONTROL: 1, ALL: 5}

  - rule: human barriers of one function gain one level at most, recoveries too (ruling 7)
    components: {O1: *operator, O2: *operator, O3: *operator}
    barriers:
      A: {kind: human, function: Stop, nc: 1, human: {operator: O1}}
      B: {kind: human, function: Stop, nc: 1, human: {operator: O2}}
      C: {kind: human, function: Stop, nc: 1, human: {operator: O3}}
      D: {kind: human, function: Other, nc: 2, human: {operator: O3}}
      SAME: {kind: human, function: Stop, nc: 1, human: {operator: O3}}
    scenarios:
      THREE: {causes: [{frequency: F0, barriers: [A, B, C]}]}
      FUNCTIONS: {causes: [{frequency: F0, barriers: [A, B, D]}]}
      ONE-OPERATOR: {causes: [{frequency: F0, barriers: [D, SAME]}]}
    classes: {THREE: 2, FUNCTIONS: 4, ONE-OPERATOR: 1}

  - rule: a shared component limits the path to its own level, and the trace says so
    components: {XV-101: {role: actuator}, LT: {role: sensor}, PT: {role: sensor}}
    barriers:
      A: {kind: instrumented, nc: 1, architecture: {detection: LT, action: XV-101}}
      B: {kind: instrumented, nc: 1, architecture: {detection: PT, action: XV-101}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 1}
    findings: [shared-element]
    says: A and B both rely on XV-101, which is NC 1.

  - rule: the weakest cut may take several elements
    # Four passive barriers of level 2 on a redundant pair. One lost: 1 + 4 × 1 = 5. Both: 2 + 0 = 2.
    components: {U: {role: power}, V: {role: power}}
    barriers:
      A: &powered {kind: passive, nc: 2, demand: low, architecture: {any: [U, V]}}
      B: *powered
      C: *powered
      D: *powered
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B, C, D]}]}}
    classes: {S: 2}

  - rule: an element costs its lowest level, whatever a use's nc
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

  - rule: an operator costs the human level of a rated manual-action barrier, else the barrier's level
    components: {OP: *operator}
    barriers:
      RATED: {kind: manual-action, nc: 1, human: {<<: *good, operator: OP}}
      UNRATED: {kind: manual-action, nc: 1, human: {operator: OP}}
      H: {kind: human, nc: 2, human: {operator: OP}}
    scenarios:
      RATED-S: {causes: [{frequency: F0, barriers: [RATED, H]}]}
      UNRATED-S: {causes: [{frequency: F0, barriers: [UNRATED, H]}]}
    classes: {RATED-S: 2, UNRATED-S: 1}

  - rule: a barrier that names no operator shares one with the others of its timing only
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

  - rule: a weak barrier can lower a path's level, and credit already given is not taken back (ruling 13)
    components: {OP: *operator}
    barriers:
      STRONG: {kind: human, function: One, nc: 2, human: {operator: OP}}
      WEAK: {kind: human, function: Two, nc: 1, human: {operator: OP}}
      P: {kind: passive, nc: 2}
    scenarios:
      ALONE: {causes: [{frequency: F0, barriers: STRONG}]}
      TOGETHER: {causes: [{frequency: F0, barriers: [STRONG, WEAK]}]}
      LATER: {causes: [{causes: [{frequency: F0, barriers: STRONG}], barriers: WEAK}]}
      # The path's level is then 1 + 2 = 3, of which 2 was given.
      MADE-UP: {causes: [{causes: [{causes: [{frequency: F0, barriers: STRONG}], barriers: WEAK}], barriers: P}]}
    classes: {ALONE: 2, TOGETHER: 1, LATER: 2, MADE-UP: 3}
    expect: {scenarios.LATER.central.history.n: 4.0, scenarios.LATER.central.history.x: 3}

  - rule: four things keep their credit and raise a warning (ruling 9)
    barriers:
      A: {kind: active, nc: 1, demand: low}
      WALL: {kind: passive, nc: 2, holds_for: 2 h}
    scenarios:
      S: {causes: [{frequency: 0.6/yr, barriers: [A, WALL]}]}
      T: {causes: [{frequency: 0.6/yr, barriers: A}]}
    classes: {S: 3}
    findings: [unanswered-criteria, kinetics-not-checked, endurance-not-checked, demand-contradicted]

  - rule: a barrier is called on only when those before it fail
    barriers: {A: {kind: active, nc: 1, demand: low}, P: {kind: passive, nc: 1}}
    scenarios: {S: {causes: [{frequency: 10/yr, barriers: [P, A]}]}}
    no_findings: [demand-contradicted]

# The study, evaluated again without a barrier, a component or an operator.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &plain {role: sensor}
  - &operator {role: operator}

examples:
  - title: A lost channel degrades its barrier, and a lost valve or barrier takes it away
    # F1 + 2 (two sensors in parallel, and a SIL 2 valve) + 2 = F5. One sensor alone is NC 1.
    analyses: yes
    components: &parts {A: *plain, B: *plain, V: {role: actuator, sil: 2}}
    barriers: &protection {TRIP: {<<: *trip, architecture: {detection: {any: [A, B]}, action: V}}, WALL: {kind: passive, nc: 2}}
    phenomena: {P: {gravity: catastrophic}}
    scenarios: &spill {S: {causes: [{frequency: F1, barriers: TRIP}], outcome: {barriers: WALL, fails: P}}}
    expect:
      analyses.losses.A.changes.P:
        before: {class: 5, probability: E, acceptability: mmr-1}
        after: {class: 4, probability: D, acceptability: mmr-2}
      analyses.losses.*.changes.P.after.class: {A: 4, B: 4, V: 3, TRIP: 3, WALL: 3}
      # F3 is C, where a catastrophic phenomenon is unacceptable.
      analyses.losses.*.single_point: {A: false, B: false, V: true, TRIP: true, WALL: true}

  - title: Several things can be lost together
    # With neither sensor, only the wall is left: F1 + 2.
    without: [A, B]
    components: *parts
    barriers: *protection
    phenomena: {P: {gravity: catastrophic}}
    scenarios: *spill
    nc: {TRIP: 0, WALL: 2}
    expect: {phenomena.P.frequency.class: 3, without.lost: [A, B], without.kept: []}

  - title: A lost operator takes every barrier that names them, and a path left bare is a single point
    # F5 + 1 = F6 becomes F5. The cell stays the same, but no barrier counts.
    analyses: yes
    components: {OP: *operator}
    barriers: {STOP: {kind: human, nc: 1, human: {operator: OP}}}
    phenomena: {P: {gravity: moderate}}
    scenarios: {S: {causes: [{frequency: F5, barriers: STOP}], outcome: P}}
    expect:
      analyses.losses.OP.changes.P.after: {class: 5, probability: E, acceptability: lower}
      analyses.losses.OP.single_point: true

  - title: A lost operator may be the one that a barrier does not name (ruling 19)
    without: [OP]
    components: {OP: *operator, OTHER: *operator}
    barriers: {UNNAMED: {kind: human, nc: 1}, NAMED: {kind: human, nc: 1, human: {operator: OTHER}}}
    scenarios: {S: {causes: [{frequency: F0, barriers: UNNAMED}]}, T: {causes: [{frequency: F0, barriers: NAMED}]}}
    rejected: [UNNAMED]
    classes: {S: 0, T: 1}

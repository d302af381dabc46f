# A cause that follows from another scenario, or from a phenomenon.

examples:
  - title: It takes its source's frequency in each treatment
    # Two causes of 6e-3: F2, 2 F2 and 0.012. Times 0.1 for the fire: F3, 2 F3 and 0.0012.
    phenomena: {FIRE: {gravity: serious}}
    scenarios:
      LEAK: {causes: [{frequency: 6e-3}, {frequency: 6e-3}], outcome: {event: Ignition, probability: 0.1, then: FIRE}}
      FROM-LEAK: {from: LEAK}
      FROM-FIRE: {from: FIRE}
    expect:
      scenarios.FROM-LEAK.central: {class: 2, history: {n: 2, x: 2, class: 2}, per_year: 0.012}
      scenarios.FROM-FIRE.central: {class: 3, history: {n: 2, x: 3, class: 3}, per_year: 0.0012}

  - title: What was counted or disabled on the way to the source stays so
    # The source is F1 + 2 = F3. Only a new barrier that still works earns its 1.
    components: {PUMP: {role: actuator}}
    barriers: {WALL: {kind: passive, nc: 2}, SCREEN: {kind: passive, nc: 1}, DELUGE: {kind: active, nc: 1, depends_on: PUMP}}
    scenarios:
      SOURCE: {causes: [{frequency: F1, disables: PUMP, barriers: WALL}]}
      NEW: {causes: [{from: SOURCE, barriers: SCREEN}]}
      COUNTED: {causes: [{from: SOURCE, barriers: WALL}]}
      DISABLED: {causes: [{from: SOURCE, barriers: DELUGE}]}
    classes: {SOURCE: 3, NEW: 4, COUNTED: 3, DISABLED: 3}

  - title: Each path of the source keeps its own barriers and levels (ruling 17)
    # LEVELS: A and C are worth 3 on the F1 cause, however low A is on the F6 one: F4.
    # SHARED: A and TWIN close one SIL 2 valve, so the F1 cause stays F3, whatever protects the F6 one.
    components: {XV: &valve {role: actuator, sil: 2}, XV2: *valve}
    barriers:
      A: &trip {kind: instrumented, nc: 2, architecture: XV}
      TWIN: *trip
      C: {<<: *trip, architecture: XV2}
    phenomena: {FIRE: {gravity: serious}}
    scenarios:
      ONE: {causes: [{frequency: F1, barriers: A}, {frequency: F6, barriers: [{barrier: A, nc: 1}]}]}
      LEVELS: {causes: [{from: ONE, barriers: C}]}
      TWO: {causes: [{frequency: F1, barriers: A}, {frequency: F6, barriers: C}], outcome: FIRE}
      SHARED: {causes: [{from: TWO, barriers: TWIN}]}
      BY-PHENOMENON: {causes: [{from: FIRE}]}
      SECOND-HAND: {causes: [{from: BY-PHENOMENON, barriers: TWIN}]}
    classes: {LEVELS: 4, SHARED: 3, SECOND-HAND: 3}

  - title: A phenomenon brings the barriers after its central event, and a family's limit goes on
    # F1 + 1 for the control loop, × 0.1: F3. A second loop earns nothing. In place, the analyses lose the first: F1 + 1 + 1.
    analyses: yes
    barriers: {LOOP: {kind: control, nc: 1}, LOOP2: {kind: control, nc: 1}}
    phenomena: {FIRE: {gravity: serious}, P: {gravity: serious}}
    scenarios:
      SOURCE: {causes: [{frequency: 0.05}], outcome: {barriers: LOOP, fails: {event: Ignition, probability: 0.1, then: FIRE}}}
      TARGET: {causes: [{from: FIRE, barriers: LOOP2}], outcome: P}
    classes: {TARGET: 3}
    expect: {scenarios.TARGET.central.per_year: 5.0e-4, analyses.best_barrier_failures.P.after.class: 3}

  - title: A loss in the source reaches the target
    # F1 + 1 for the screen.
    without: [WALL]
    rejected: [WALL]
    barriers: {WALL: {kind: passive, nc: 2}, SCREEN: {kind: passive, nc: 1}}
    scenarios: {SOURCE: {causes: [{frequency: F1, barriers: WALL}]}, TARGET: {causes: [{from: SOURCE, barriers: SCREEN}]}}
    classes: {TARGET: 2}

  - title: The source's operators, functions and recovery times stay with the path
    # OPERATOR: one person, so F1 + 1. FUNCTION: two relief valves are worth 3 together, so F1 + 3.
    # WAITS: in place, STOP is an earlier step, so F1 + 1 + 1 with a warning: 10 min + 10 min is not under 20 min.
    components: {OP: {role: operator}, OP2: {role: operator}}
    barriers:
      STOP: &stop {kind: human, function: Stop, nc: 1, human: {operator: OP, response_time: 10 min}}
      AGAIN: {<<: *stop, function: Cool}
      LATE: {<<: *stop, function: Cool, available_time: 20 min, human: {operator: OP2, response_time: 10 min}}
      PSV: &relief {kind: active, function: Relieve, nc: 2}
      PSV2: *relief
    phenomena: {FIRE: {gravity: serious}, P: {gravity: serious}}
    scenarios:
      ONE: {causes: [{frequency: F1}], outcome: {barriers: STOP, fails: FIRE}}
      OPERATOR: {causes: [{from: FIRE, barriers: AGAIN}]}
      WAITS: {causes: [{from: FIRE, barriers: LATE}]}
      TWO: {causes: [{frequency: F1, barriers: PSV}]}
      FUNCTION: {causes: [{from: TWO, barriers: PSV2}]}
    classes: {OPERATOR: 2, FUNCTION: 4, WAITS: 3}
    findings: {LATE: [times-may-add]}

  - title: Four causes of one class weigh as much through a domino effect, and a gate sees the source's barriers
    # Four F2 make F1, and the wall gives F2. Both inputs of the gate have counted the wall, so it is not refined: F2.
    barriers: {WALL: {kind: passive, nc: 1}}
    scenarios:
      FOUR: {causes: [&cause {frequency: F2}, *cause, *cause, *cause]}
      TARGET: {causes: [{from: FOUR, barriers: WALL}]}
      GATE: {gate: and, independent: yes, causes: [{from: TARGET, duration: 1 h}, {frequency: F1, duration: 1 h, barriers: WALL}]}
    classes: {TARGET: 2, GATE: 2}

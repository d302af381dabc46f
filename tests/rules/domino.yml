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

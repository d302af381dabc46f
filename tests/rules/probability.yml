# A conditional probability p, on a cause or after the central event.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}

examples:
  - title: It gains floor(0.5 − log p) classes, so 0.9 gains none
    phenomena: *x
    scenarios:
      S: {frequency: F5, outcome: {event: Ignition, probability: 0.1, then: X, else: Y}}
      OVER: {causes: [{frequency: F0, condition: {event: Full, probability: 0.3163}}]}
      UNDER: {causes: [{id: own, frequency: F0, condition: {event: Full, probability: 0.3162}}]}
    classes: {OVER: 0, UNDER: 1}
    expect:
      phenomena.X.frequency.class: 6
      phenomena.Y.frequency.class: 5
      phenomena.Y.frequency.history: {n: 9, x: 6, class: 5}
      scenarios.UNDER.events.own.class: 0

  - title: A probability of 0 ends a path, and what nothing reaches has no frequency
    phenomena: *x
    scenarios:
      S: {frequency: F1, outcome: {event: Ignition, probability: 1, then: X, else: Y}}
      NEVER: {gate: and, causes: [{frequency: F0}, {frequency: F0, condition: {event: Full, probability: 0}}], outcome: Y}
    expect:
      scenarios.NEVER.central: null
      phenomena.Y: {frequency: null, probability: null, gravity: serious, acceptability: null}
    findings: [unreached-phenomenon]

# Causes that are all needed.

shorthand:
  - &p1 {kind: passive, function: One, nc: 1}

examples:
  - title: Each treatment takes the rarest input
    scenarios:
      S: {gate: and, causes: [{frequency: 2e-3}, {frequency: F0}, {causes: [{frequency: 1e-3}, {frequency: 1e-4}]}]}
    classes: {S: 2}
    expect: {scenarios.S.central.history: {n: 1, x: 2, class: 2}, scenarios.S.central.per_year: 0.0011}

  - title: Below the gate, one path answers to everything above
    components: {C: {role: sensor}}
    barriers:
      P: *p1
      PC: {<<: *p1, depends_on: C}
      I3: {kind: instrumented, nc: 3}
      I2: {kind: instrumented, nc: 2}
    scenarios:
      EXCEPT: {causes: [{gate: and, causes: [{frequency: F2}, {id: b, frequency: F0}], barriers: [{barrier: P, except: {b: Not sized}}]}]}
      DISABLES: {causes: [{gate: and, causes: [{frequency: F2}, {frequency: F0, disables: C}], barriers: PC}]}
      COUNTED: {causes: [{gate: and, causes: [{frequency: F2}, {frequency: F0, barriers: P}], barriers: P}]}
      # I3 stands at its lowest level, 1. With I2 the path is at 3, for a credit of 2 after F3.
      LOWEST:
        causes:
          - gate: and
            causes: [{frequency: F0, barriers: I3}, {frequency: F0, barriers: [{barrier: I3, nc: 1}]}]
            barriers: I2
    classes: {EXCEPT: 2, DISABLES: 2, COUNTED: 2, LOWEST: 5}

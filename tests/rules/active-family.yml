# Active devices on one path.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: Barriers of one function go in parallel by their curves, and functions add up
    components: {V1: {role: device}, V2: {role: device}}
    barriers:
      A: {kind: active, function: Décharger  la pression, nc: 2}
      B: {kind: active, function: decharger la PRESSION, nc: 2}
      C: {kind: active, function: Isolate, nc: 2}
      BUSY1: {kind: active, function: Vent, nc: 1, demand: high, architecture: V1}
      BUSY2: {kind: active, function: Vent, nc: 1, demand: high, architecture: V2}
    study: {functions: [Décharger la pression, Isolate, Vent]}
    scenarios:
      SAME: {causes: [{frequency: F0, barriers: [A, B]}]}
      DIFFERENT: {causes: [{frequency: F0, barriers: [A, B, C]}]}
      HIGH-DEMAND: {causes: [{frequency: F0, barriers: [BUSY1, BUSY2]}]}
    classes: {SAME: 3, DIFFERENT: 5, HIGH-DEMAND: 1}
    no_findings: [functions-not-listed]

  - title: A barrier whose level is under its architecture's takes the ladder of that level
    components: {V1: {role: device, proven_in_use: yes}, V2: {role: device, proven_in_use: yes}}
    barriers:
      A: {kind: active, function: Vent, nc: 1, demand: low, architecture: V1}
      B: {kind: active, function: Vent, nc: 1, demand: low, architecture: V2}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 2}

  - title: A filler names no function, so the family counts as one (ruling 22)
    # Two functions give 2 + 2. One gives the ladder of 2, read one place further: 3.
    barriers:
      NAMED: {kind: active, nc: 2, function: Vent}
      OTHER: {kind: active, nc: 2, function: Nappe}
      DASH: {kind: active, nc: 2, function: "-"}
      QUERY: {kind: active, nc: 2, function: "???"}
      TILDE: {kind: active, nc: 2, function: "~"}
      WORD: {kind: active, nc: 2, function: "null"}
      NA: {kind: active, nc: 2, function: n/a}
      TBD: {kind: active, nc: 2, function: T.B.D.}
      FRENCH: {kind: active, nc: 2, function: A COMPLETER}
      LATER: {kind: active, nc: 2, function: (à définir)}
    scenarios:
      TWO: {causes: [{frequency: F0, barriers: [NAMED, OTHER]}]}
      A: {causes: [{frequency: F0, barriers: [NAMED, DASH]}]}
      B: {causes: [{frequency: F0, barriers: [NAMED, QUERY]}]}
      C: {causes: [{frequency: F0, barriers: [NAMED, TILDE]}]}
      D: {causes: [{frequency: F0, barriers: [NAMED, WORD]}]}
      E: {causes: [{frequency: F0, barriers: [NAMED, NA]}]}
      F: {causes: [{frequency: F0, barriers: [NAMED, TBD]}]}
      G: {causes: [{frequency: F0, barriers: [NAMED, FRENCH]}]}
      H: {causes: [{frequency: F0, barriers: [NAMED, LATER]}]}
    classes: {TWO: 4, A: 3, B: 3, C: 3, D: 3, E: 3, F: 3, G: 3, H: 3}

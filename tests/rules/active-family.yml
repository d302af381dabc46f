# Active devices on one path.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: Barriers of one function go in parallel by their curves, and functions add up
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

  - title: A barrier whose level is under its architecture's takes the ladder of that level
    components: {V1: {role: device, proven_in_use: yes}, V2: {role: device, proven_in_use: yes}}
    barriers:
      A: {kind: active, function: Vent, nc: 1, demand: low, architecture: V1}
      B: {kind: active, function: Vent, nc: 1, demand: low, architecture: V2}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 2}

# Channels of which one is enough.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: Each other channel moves one place along the curve, which keeps its last value
    # A plain sensor is 1, 2, 3 at low demand, and 1, 1, 2 at high.
    components: {A: *plain, B: *plain, C: *plain, D: *plain}
    barriers:
      LOW-2: {<<: *trip, architecture: {any: [A, B]}}
      LOW-3: {<<: *trip, architecture: {any: [A, B, C]}}
      LOW-4: {<<: *trip, architecture: {any: [A, B, C, D]}}
      HIGH-2: {<<: *trip, demand: high, architecture: {any: [A, B]}}
      HIGH-3: {<<: *trip, demand: high, architecture: {any: [A, B, C]}}
      HIGH-4: {<<: *trip, demand: high, architecture: {any: [A, B, C, D]}}
    nc: {LOW-2: 2, LOW-3: 3, LOW-4: 3, HIGH-2: 1, HIGH-3: 2, HIGH-4: 2}

  - title: The best curve is found from left to right, and a channel at NC 0 adds nothing
    # At high demand, proven (1, 2, 3) beats plain (1, 1, 2) on its second value.
    components: {A: *plain, P: *proven, Z: {role: sensor, nc: 0}}
    barriers:
      BEST: {<<: *trip, demand: high, architecture: {any: [A, P]}}
      DEAD: {<<: *trip, demand: high, architecture: {any: [Z, P]}}
    nc: {BEST: 2, DEAD: 1}

# Votes. At low demand a plain sensor has the curve 1, 2, 3, and a proven one 2, 3, 3.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: A vote with a channel to spare counts as its two weakest in parallel, once those at NC 0 are dropped
    components: {A: *plain, B: *plain, C: *plain, P: *proven, Q: *proven, Z: {role: sensor, nc: 0}, Z2: {role: sensor, nc: 0}}
    barriers:
      SERIES: {<<: *trip, architecture: {all: [P, A]}}
      PARALLEL: {<<: *trip, architecture: {any: [P, A]}}
      1oo3: {<<: *trip, architecture: {vote: 1oo3, of: [A, B, C]}}
      2oo2: {<<: *trip, architecture: {vote: 2oo2, of: [P, Q]}}
      2oo3: {<<: *trip, architecture: {vote: 2oo3, of: [P, A, B]}}
      2oo3-BETTER: {<<: *trip, architecture: {vote: 2oo3, of: [P, Q, A]}}
      2oo4: {<<: *trip, architecture: {vote: 2oo4, of: [P, A, B, C]}}
      NO-SPARE: {<<: *trip, architecture: {vote: 2oo3, of: [P, A, Z]}}
      TOO-FEW: {<<: *trip, architecture: {vote: 2oo3, of: [P, Z, Z2]}}
      DEAD-CHANNEL: {<<: *trip, architecture: {any: [A, Z]}}
      NESTED: {<<: *trip, demand: high, architecture: {any: [{any: [A, B]}, C]}}
    nc: {SERIES: 1, PARALLEL: 3, 1oo3: 3, 2oo2: 2, 2oo3: 2, 2oo3-BETTER: 3, 2oo4: 2, NO-SPARE: 1, TOO-FEW: 0,
         DEAD-CHANNEL: 1, NESTED: 2}

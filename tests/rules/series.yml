# Components that must all work. At low demand a plain sensor has the curve 1, 2, 3, and a proven one 2, 3, 3.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: The weakest element decides, wherever it stands
    components: {A: *plain, P: *proven, Q: *proven, V: *sil3, Z: {role: sensor, nc: 0}}
    barriers:
      ALL: {<<: *trip, architecture: {all: [V, P]}}
      SUB-SYSTEMS: {<<: *trip, architecture: {detection: A, action: V}}
      DEPENDS: {<<: *trip, architecture: V, depends_on: P}
      NO-SPARE: {<<: *trip, architecture: {vote: 2oo2, of: [P, Q]}}
      DEAD: {<<: *trip, architecture: {all: [V, Z]}}
    nc: {ALL: 2, SUB-SYSTEMS: 1, DEPENDS: 2, NO-SPARE: 2, DEAD: 0}

  - title: The lowest is taken at each tolerance
    # At high demand, plain is 1, 1, 2 and proven is 1, 2, 3. In series they give 1, 1, 2, so two such channels are NC 1.
    components: {A: *plain, B: *plain, P: *proven, Q: *proven, R: *proven, S: *proven}
    barriers:
      MIXED: {<<: *trip, demand: high, architecture: {any: [{all: [P, A]}, {all: [Q, B]}]}}
      PROVEN: {<<: *trip, demand: high, architecture: {any: [{all: [P, R]}, {all: [Q, S]}]}}
    nc: {MIXED: 1, PROVEN: 2}

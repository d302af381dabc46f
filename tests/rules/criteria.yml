# What a no to one of the other criteria costs.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}

examples:
  - title: A no to another criterion leaves the barrier retained, at NC 0
    barriers:
      A: {kind: active, nc: 2, criteria: {tested: no}}
      B: {kind: passive, nc: 2, criteria: {maintained: no}}
      C: {kind: human, nc: 2, criteria: {proven_concept: no}}
      D: {kind: instrumented, nc: 2, criteria: {fail_safe: no}}
      E: {kind: manual-action, nc: 2, criteria: {fail_safe: no}}
      F: {kind: control, nc: 1, criteria: {bypass_managed: no}}
    nc: {A: 0, B: 0, C: 0, D: 0, E: 0, F: 0}
    findings: [criterion-not-met]

  - title: Some answers cost nothing
    components: {X: *sil3, UPS: {role: power, proven_in_use: yes}}
    barriers:
      A: {kind: instrumented, nc: 2, criteria: {backed_up: no, fail_safe: not-applicable}}
      B: {kind: passive, nc: 2, criteria: {tested: no, fail_safe: no}}
      C: {kind: active, nc: 2, criteria: {fail_safe: no}}
      D: {kind: human, nc: 2, criteria: {fail_safe: no}}
      E: {<<: *trip, criteria: {<<: *all, fail_safe: no}, architecture: {action: X, power: UPS}}
    nc: {A: 2, B: 2, C: 2, D: 2, E: 2}
    no_findings: [criterion-not-met]

# The share of its job that a barrier does when it works.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}

examples:
  - title: The lowest efficiency counts, leaves the level alone and calls for a residual outcome
    components: {X: {<<: *sil3, efficiency: 80 %}}
    barriers: {A: {<<: *trip, architecture: X, efficiency: 95 %}}
    scenarios: {S: {causes: [{frequency: F1, barriers: A}]}}
    nc: {A: 3}
    findings: [no-residual-outcome]
    says: Its efficiency is 80 %

  - title: Neither 100 % nor a use that has its residual outcome raises a finding
    barriers: {FULL: {kind: active, nc: 1, efficiency: 100 %}, CURTAIN: {kind: active, nc: 1, efficiency: 99 %}, BARE: {kind: active, nc: 1, efficiency: 99 %}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      WHOLE: {causes: [{frequency: F1, barriers: FULL}]}
      DRAWN: {causes: [{frequency: F1, barriers: [{barrier: CURTAIN, works: X}]}]}
      FORGOTTEN: {causes: [{frequency: F1, barriers: BARE}]}
    classes: {WHOLE: 2, DRAWN: 2, FORGOTTEN: 2}
    findings: {FORGOTTEN: [no-residual-outcome]}
    no_findings: {WHOLE: [no-residual-outcome], DRAWN: [no-residual-outcome]}

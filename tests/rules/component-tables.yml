# A component's curve, from Ω10's tables 6 to 9. tests/cases/technical-barriers has every cell.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}

examples:
  - title: Diagnostics means a coverage above 60 %, and a "no" in claim_upper claims nothing
    components:
      SIXTY: {role: sensor, diagnostics: 60 %, claim_upper: Studied}
      MORE: {role: sensor, diagnostics: 61 %, claim_upper: Studied}
      UNCLAIMED: {role: sensor, diagnostics: yes, claim_upper: "no"}
    barriers: {A: {<<: *trip, architecture: SIXTY}, B: {<<: *trip, architecture: MORE}, C: {<<: *trip, architecture: UNCLAIMED}}
    nc: {A: 1, B: 2, C: 1}

  - title: Active devices take tables 6 and 8, where diagnostics earn nothing (ruling 4)
    components: {D: {role: device, proven_in_use: yes, diagnostics: yes, claim_upper: Studied}}
    barriers: {A: {<<: *trip, kind: active, demand: high, architecture: D}}
    nc: {A: 1}
    says: Ω10 table 8

  - title: Two ordinary relays reach NC 2, with a warning (ruling 10)
    components: {R1: {role: relay}, R2: {role: relay}}
    barriers: {A: {<<: *trip, architecture: {any: [R1, R2]}}}
    nc: {A: 2}
    findings: [ordinary-relays]

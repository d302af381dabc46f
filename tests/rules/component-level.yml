# A component's SIL, or the level stated on it.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: A SIL gives its ladder, in place of the tables and at any demand
    # The ladder of 1 is 1, 2, 3, that of 2 is 2, 3, 3, and that of 3 is 3, 3, 3.
    components: {S1: {role: sensor, sil: 1}, S2: {role: sensor, sil: 2}, S2B: {role: sensor, sil: 2}, S3: {role: sensor, sil: 3}}
    barriers:
      ONE: {<<: *trip, architecture: S1}
      TWO: {<<: *trip, architecture: S2, demand: high}
      TWO-DOUBLED: {<<: *trip, architecture: {any: [S2, S2B]}, demand: high}
      THREE: {<<: *trip, architecture: S3}
    nc: {ONE: 1, TWO: 2, TWO-DOUBLED: 3, THREE: 3}

  - title: A stated level is a ceiling, and raises a component only with a reason
    components:
      LOWERED: {<<: *proven, nc: 1}
      BARE: {role: sensor, nc: 3}
      JUSTIFIED: {role: sensor, nc: {value: 3, why: Certified}}
      WITH-SIL: {role: sensor, sil: 1, nc: {value: 3, why: Certified}}
      PLC: {role: plc, nc: {value: 2, why: Certified}}
      EQUAL: {role: sensor, nc: {value: 1, why: Certified}}
      OTHER: *plain
    barriers:
      A: {<<: *trip, architecture: LOWERED}
      B: {<<: *trip, architecture: BARE}
      C: {<<: *trip, architecture: JUSTIFIED}
      D: {<<: *trip, architecture: WITH-SIL}
      E: {<<: *trip, architecture: PLC}
      F: {<<: *trip, demand: high, architecture: {any: [EQUAL, OTHER]}}
    nc: {A: 1, B: 1, C: 3, D: 1, E: 1, F: 1}
    findings: [stated-above-computed]

  - title: A filler is no reason, on a component or anywhere else
    components: {C: {role: sensor, diagnostics: yes, claim_upper: N/A}, D: {role: sensor, nc: {value: 3, why: À compléter}}}
    phenomena: {X: {gravity: serious}}
    barriers:
      A: {<<: *trip, architecture: C}
      B: {<<: *trip, architecture: D}
      P: {kind: passive, nc: {value: 3, why: "-"}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [{barrier: P, assume_works: Sans objet, works: X}]}]}}
    nc: {A: 1, B: 1, P: 2}
    classes: {S: 2}

  - title: Only a real reason takes the upper value or raises a component (ruling 22)
    # With diagnostics at low demand, table 7 gives 1 [2].
    components:
      REASON: {role: sensor, diagnostics: yes, claim_upper: Failure modes are known}
      TILDE: {role: sensor, diagnostics: yes, claim_upper: "~"}
      TBD: {role: sensor, diagnostics: yes, claim_upper: tbd}
      DOTS: {role: sensor, nc: {value: 3, why: …}}
    barriers:
      A: {<<: *trip, architecture: REASON}
      B: {<<: *trip, architecture: TILDE}
      C: {<<: *trip, architecture: TBD}
      D: {<<: *trip, architecture: DOTS}
    nc: {A: 2, B: 1, C: 1, D: 1}

# Many components in series.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: Ten components at its level that each defeat it take a level off, unless it has a PFD
    components: {C0: *proven, C1: *proven, C2: *proven, C3: *proven, C4: *proven, C5: *proven, C6: *proven, C7: *proven,
                 C8: *proven, C9: *proven, BETTER: *sil3}
    barriers:
      NINE: {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, C8, BETTER]}}
      TEN: &ten {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, C8]}, depends_on: C9}
      CALCULATED: {<<: *ten, pfd: 9e-3}
      REDUNDANT: {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, {any: [C8, C9]}]}}
    nc: {NINE: 2, TEN: 1, CALCULATED: 2, REDUNDANT: 2}

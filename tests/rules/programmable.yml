# PLCs and fieldbuses.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}

examples:
  - title: Programmable logic stays at NC 1 however it is doubled, unless it is safety equipment with a SIL
    components:
      SIL1: {role: sensor, sil: SIL 1, proven_in_use: yes}
      SIL1B: {role: sensor, sil: 1}
      PLC: {role: plc, sil: 3}
      PLC2: {role: plc}
      BUS: {role: fieldbus}
      SAFE-BUS: {role: fieldbus, sil: 2}
      APS: {role: safety-plc}
      DISC: {role: passive}
    barriers:
      A: {<<: *trip, architecture: SIL1}
      B: {<<: *trip, demand: high, architecture: {any: [SIL1, SIL1B]}}
      C: {<<: *trip, architecture: {any: [PLC, PLC2]}}
      D: {<<: *trip, architecture: {any: [BUS, APS]}}
      E: {<<: *trip, architecture: SAFE-BUS}
      F: {<<: *trip, architecture: DISC}
    nc: {A: 1, B: 2, C: 1, D: 1, E: 2, F: 2}

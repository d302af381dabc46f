# A level or a PFD from another analysis. Level n covers 10^-(n+1) ≤ PFD < 10^-n.

examples:
  - title: A PFD on a boundary takes the lower level
    barriers:
      A: {kind: active, pfd: "0.01"}
      B: {kind: active, pfd: "0.1"}
      C: {kind: active, pfd: "0.00999"}
      D: {kind: active, pfd: "1"}
      E: {kind: active, pfd: 1e-7}
    nc: {A: 1, B: 0, C: 2, D: 0, E: 3}

  - title: Just under a boundary takes the higher level, and the lower of a level and a PFD counts
    barriers:
      UNDER-A-TENTH: {kind: active, pfd: "0.0999"}
      A-THOUSANDTH: {kind: active, pfd: "0.001"}
      UNDER-A-THOUSANDTH: {kind: active, pfd: "0.000999"}
      LEVEL-LOWER: {kind: active, nc: 1, pfd: 2e-3}
      PFD-LOWER: {kind: active, nc: 3, pfd: 2e-3}
    nc: {UNDER-A-TENTH: 1, A-THOUSANDTH: 2, UNDER-A-THOUSANDTH: 3, LEVEL-LOWER: 1, PFD-LOWER: 2}
    findings: [unanswered-criteria]

# A study's own grid.

shorthand:
  - &ser {gravity: serious}

examples:
  - title: It is read from E to A and used as written, for a new establishment too
    study:
      establishment: new
      matrix:
        disastrous: [mmr-2, "no", "no", "no", "no"]
        catastrophic: [mmr-2, "no", "no", "no", "no"]
        important: [mmr-1, mmr-1, mmr-2, "no", "no"]
        serious: [lower, MMR rang 1, mmr-2, non, "no"]
        moderate: [lower, lower, lower, lower, mmr-1]
    phenomena: {DISASTER: {gravity: disastrous}, E: *ser, D: *ser, C: *ser, B: *ser, A: *ser}
    scenarios:
      S5: {frequency: F5, outcome: [DISASTER, E]}
      S4: {frequency: F4, outcome: D}
      S3: {frequency: F3, outcome: C}
      S2: {frequency: F2, outcome: B}
      S1: {frequency: F1, outcome: A}
    expect: {phenomena.*.acceptability: {DISASTER: mmr-2, E: lower, D: mmr-1, C: mmr-2, B: "no", A: "no"}}

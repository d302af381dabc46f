# How far a phenomenon is from each better cell of its row, and which causes weigh most.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}

examples:
  - title: Each better cell has its decades, and in classes a class weighs ten times the next
    # Catastrophic at F2. MMR rank 2 starts at F4, and rank 1 at F5. F2 and F3 weigh 10/11 and 1/11.
    analyses: yes
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F2}, {frequency: F3}], outcome: P}}
    expect:
      analyses.remedies.P.targets:
        - {acceptability: mmr-2, probability: D, decades: 2}
        - {acceptability: mmr-1, probability: E, decades: 3}
      analyses.remedies.P.shares.*.share: [0.90909090909, 0.090909090909]

  - title: They are given in MMR rank 2, and not in rank 1
    # Serious: F2 is rank 2, F3 rank 1 and F4 lower.
    analyses: yes
    phenomena: *x
    scenarios: {RANK-2: {frequency: F2, outcome: X}, RANK-1: {frequency: F3, outcome: Y}}
    expect: {analyses.remedies.X.targets.*.decades: [1, 2], analyses.remedies.Y: null}

# Functions, coupled where the output of one is an aspect of another. There is no probability.

examples:
  - title: An output feeds every aspect with the same wording
    tasks:
      T:
        fram:
          functions:
            PLAN: {title: Plan, category: organisational, output: Order}
            UNLOAD: {title: Unload, category: human, precondition: Order, output: Full tank}
            REPORT: {title: Report, category: human, input: Full tank}
    expect:
      tasks.T.fram.couplings: [{from: PLAN, to: UNLOAD, aspect: precondition}, {from: UNLOAD, to: REPORT, aspect: input}]

  - title: Variability is the worst condition, and spreads from every function that is not v1
    # Case and accents do not matter, so the three make a loop. "Flames is lit" only nearly matches.
    tasks:
      T:
        fram:
          functions:
            A: {title: Light, category: H, input: Fumée, output: Flame is lit, conditions: {time: v1, C5: v2}}
            B: {title: Burn, category: H, input: flame IS lit, output: Heat, conditions: {time: v1}}
            C: {title: Vent, category: H, input: [Heat, Flames is lit], output: fumee}
    expect:
      tasks.T.fram.variability: {A: v2, B: v1, C: null}
      tasks.T.fram.paths: [[A, B, C], [C, A, B]]
    warnings: {T: [not-coupled]}

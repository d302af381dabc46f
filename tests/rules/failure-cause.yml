# When a barrier is supposed to fail, a component that defeats it alone may be why (ruling 23).
# That component joins the weakest cut of what is left, at its level less the barrier's NC.

shorthand:
  - &sensor {role: sensor, sil: 2}
  - &valve {role: actuator, sil: 2}
  - &trip {kind: instrumented, nc: 2, demand: low, architecture: {detection: PT, action: XV}}
  - &x {X: {gravity: disastrous}, Y: {gravity: disastrous}}

examples:
  - title: A twin on the same sensor and valve fails with the first, and one with its own survives
    # Twins: F3 + 2 = F5. The valve costs 2 − 2 = 0, which leaves F3. Apart: F3 + 3 falls to F3 + 2, still E.
    analyses: yes
    components: {PT: *sensor, XV: *valve, TT: *sensor, XV2: *valve}
    barriers: {PSH: *trip, PSHH: *trip, TSH: {<<: *trip, architecture: {detection: TT, action: XV2}}}
    phenomena: *x
    scenarios:
      TWINS: {causes: [{frequency: F3, barriers: [PSH, PSHH]}], outcome: X}
      APART: {causes: [{frequency: F3, barriers: [PSH, TSH]}], outcome: Y}
    expect: {analyses.best_barrier_failures.*.after.class: {X: 3, Y: 5}, phenomena.*.class_holds: {X: false, Y: true}}

  - title: A component better than the barrier costs the difference, as a valve or as a supply
    # F3 + 3 = F6. After the failure, the lower of 2 and (3 − 2) + 0 is left: F4.
    analyses: yes
    components: {PT: *sensor, TT: *sensor, XV: {role: actuator, sil: 3}, AIR: {role: power, sil: 3}}
    barriers:
      A: *trip
      B: {<<: *trip, architecture: {detection: TT, action: XV}}
      C: {<<: *trip, architecture: PT, depends_on: AIR}
      D: {<<: *trip, architecture: TT, depends_on: AIR}
    phenomena: *x
    scenarios:
      VALVE: {causes: [{frequency: F3, barriers: [A, B]}], outcome: X}
      SUPPLY: {causes: [{frequency: F3, barriers: [C, D]}], outcome: Y}
    expect: {analyses.best_barrier_failures.*.after.class: {X: 4, Y: 4}}

  - title: It holds across the central event, an AND gate and a domino effect
    # F3 + 2 falls to F3 each time.
    analyses: yes
    components: {PT: *sensor, XV: *valve}
    barriers: {A: *trip, B: *trip}
    phenomena: {<<: *x, Z: {gravity: disastrous}}
    scenarios:
      CENTRAL: {causes: [{frequency: F3, barriers: A}], outcome: {barriers: B, fails: X}}
      GATE: {causes: [{gate: and, causes: [{frequency: F3, barriers: A}, {frequency: F0}], barriers: B}], outcome: Y}
      DOMINO: {causes: [{from: CENTRAL, barriers: B}], outcome: Z}
    expect: {analyses.best_barrier_failures.*.after.class: {X: 3, Y: 3, Z: 3}}

  - title: Only what defeats the failed barrier alone joins the cut, and the survivor keeps its other channels
    # X: the NC 3 pair fails, and XV alone is not why, so the NC 2 trip is left: F1 + 2.
    # Y: the NC 3 trip fails by its SIL 3 valve at no cost, and the other keeps a SIL 1 valve: F1 + 1.
    analyses: yes
    components: {XV: *valve, XV2: *valve, BEST: {role: actuator, sil: 3}, POOR: {role: actuator, sil: 1}}
    barriers:
      PAIR: {<<: *trip, nc: 3, architecture: {any: [XV, XV2]}}
      SINGLE: {<<: *trip, kind: active, architecture: XV}
      STRONG: {<<: *trip, nc: 3, architecture: BEST}
      SPARED: {<<: *trip, kind: active, architecture: {any: [BEST, POOR]}}
    phenomena: *x
    scenarios:
      S: {causes: [{frequency: F1, barriers: [PAIR, SINGLE]}], outcome: X}
      T: {causes: [{frequency: F1, barriers: [STRONG, SPARED]}], outcome: Y}
    expect: {analyses.best_barrier_failures.*.after.class: {X: 3, Y: 2}}

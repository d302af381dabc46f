# Does a phenomenon keep its letter when each path loses its best barrier?

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}

examples:
  - title: The class holds if the letter stays
    # F3 + 2 + 2 = F7 falls to F5, still E. F2 + 2 + 2 = F6 falls to F4, which is D.
    analyses: yes
    barriers: {A: {kind: passive, nc: 2}, B: {kind: active, nc: 2}}
    phenomena: *x
    scenarios:
      RARE: {causes: [{frequency: F3, barriers: [A, B]}], outcome: X}
      LESS-RARE: {causes: [{frequency: F2, barriers: [A, B]}], outcome: Y}
    expect:
      analyses.best_barrier_failures.*.after.class: {X: 5, Y: 4}
      phenomena.*.class_holds: {X: true, Y: false}

  - title: Each path loses its own best barrier
    # F1 + 2 + 1 = F4 falls to F2 without WALL. F2 + 3 = F5 falls to F2 without TRIP. Two F2 make F2.
    analyses: yes
    barriers: {WALL: {kind: passive, nc: 2}, VALVE: {kind: active, nc: 1}, TRIP: {kind: instrumented, nc: 3}}
    phenomena: {P: {gravity: serious}}
    scenarios: {S: {causes: [{frequency: F1, barriers: [VALVE, WALL]}, {frequency: F2, barriers: TRIP}], outcome: P}}
    expect:
      analyses.best_barrier_failures.P.paths.*.best: [WALL, TRIP]
      analyses.best_barrier_failures.P.after.class: 2

# A passive barrier whose failure is ruled out.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}

examples:
  - title: Only the paths on which the barrier counts end there
    barriers: {BUND: {kind: passive, nc: 2}}
    phenomena: *x
    scenarios:
      S:
        causes: [{frequency: F1}, {id: quake, frequency: F4}]
        outcome:
          barriers: [{barrier: BUND, assume_works: Usual practice, works: X, except: {quake: It cracks}}]
          fails: Y
    expect: {phenomena.X.frequency.class: 1, phenomena.Y.frequency.class: 4, phenomena.Y.frequency.per_year: 3.16e-5}

  - title: A filler rules nothing out (ruling 22)
    # The real reason ends its F0 path. The filler leaves F1 + 2.
    barriers: {BUND: {kind: passive, nc: 2}}
    phenomena: *x
    scenarios:
      REASON: {causes: [{frequency: F0}], outcome: {barriers: [{barrier: BUND, assume_works: Usual practice, works: X}], fails: Y}}
      FILLER: {causes: [{frequency: F1}], outcome: {barriers: [{barrier: BUND, assume_works: "null", works: X}], fails: Y}}
    expect: {phenomena.Y.frequency.class: 3}

# The default level of a passive barrier.

examples:
  - title: A passive barrier passes NC 2 only with a reason for its stated level
    barriers:
      BARE: {kind: passive, nc: 3}
      EMPTY: {kind: passive, nc: {value: 3, why: ""}}
      PFD: {kind: passive, pfd: {value: 2e-4, why: Calculated}}
      JUSTIFIED: {kind: passive, nc: {value: 3, why: Audited}}
    nc: {BARE: 2, EMPTY: 2, PFD: 2, JUSTIFIED: 3}

  - title: It is NC 2 by default, and may state less
    barriers:
      DEFAULT: {kind: passive, criteria: {independent: yes, safety_use: yes, effective: yes}}
      LOWER: {kind: passive, nc: 1}
    nc: {DEFAULT: 2, LOWER: 1}

  - title: A filler is no reason, and a sentence that starts like one is (ruling 22)
    barriers:
      QUERY: {kind: passive, nc: {value: 3, why: "?"}}
      WORD: {kind: passive, nc: {value: 3, why: "null"}}
      TODO: {kind: passive, nc: {value: 3, why: TODO}}
      SENTENCE: {kind: passive, nc: {value: 3, why: Null settlement in the last survey}}
    nc: {QUERY: 2, WORD: 2, TODO: 2, SENTENCE: 3}

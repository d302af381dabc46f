# The ceiling of each kind of barrier.

examples:
  - title: Each kind has its highest level, and none is above 3
    barriers:
      P: {kind: passive, nc: {value: 4, why: Audited}}
      A: {kind: active, nc: 4}
      I: {kind: instrumented, nc: 4}
      M: {kind: manual-action, nc: 3}
      C: {kind: control, nc: 3}
      H: {kind: human, nc: 3}
    nc: {P: 3, A: 3, I: 3, M: 2, C: 1, H: 2}
    findings: [stated-above-computed]

  - title: A level at the ceiling stands
    barriers:
      A: {kind: active, nc: 3}
      I: {kind: instrumented, nc: 3}
      M: {kind: manual-action, nc: 2}
      C: {kind: control, nc: 1}
      H: {kind: human, nc: 2}
    nc: {A: 3, I: 3, M: 2, C: 1, H: 2}
    no_findings: [stated-above-computed]

# A concept that is only monitored limits a barrier to NC 1.

examples:
  - title: A monitored concept limits any barrier to NC 1
    barriers:
      A: {kind: instrumented, nc: 3, criteria: {proven_concept: monitored}}
      P: {kind: passive, nc: 2, criteria: {proven_concept: monitored}}
    nc: {A: 1, P: 1}

  - title: It is a ceiling, and raises nothing
    barriers:
      ZERO: {kind: active, nc: 0, criteria: {proven_concept: monitored}}
      ONE: {kind: active, nc: 1, criteria: {proven_concept: monitored}}
      TWO: {kind: active, nc: 2, criteria: {proven_concept: monitored}}
      PROVEN: {kind: active, nc: 2, criteria: {proven_concept: yes}}
    nc: {ZERO: 0, ONE: 1, TWO: 1, PROVEN: 2}

# A cause that a barrier does not cover.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: An exception names the initiator, or a cause on the way, and holds for that use alone
    barriers: {A: {kind: passive, nc: 2}}
    scenarios:
      INITIATOR: {causes: [{id: own, frequency: F0, barriers: [{barrier: A, except: {own: Not sized}}]}]}
      BETWEEN:
        causes:
          - causes: [{id: mid, causes: [{frequency: F1}]}, {frequency: F0}]
            barriers: [{barrier: A, except: {mid: Not sized}}]
      LATER:
        causes:
          - causes: [{id: own, frequency: F0, barriers: [{barrier: A, except: {own: Not here}}]}]
            barriers: A
    classes: {INITIATOR: 0, BETWEEN: 1, LATER: 2}

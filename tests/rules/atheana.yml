# The sum, over all contexts, of P(context) × P(unsafe action in that context).

examples:
  - title: Contexts are ranked, and may use the words of table 20
    # 0.001 × 1 and 0.1 × 0.5.
    tasks:
      T:
        atheana:
          unsafe_actions:
            - title: The pump is left running
              contexts:
                - {title: Rare, probability: extremely-unlikely, failure: certain}
                - {title: Common, probability: fréquent, failure: likely}
    expect:
      tasks.T.atheana.contexts.*.title: [Common, Rare]
      tasks.T.atheana.contexts.*.probability: [0.05, 0.001]
      tasks.T.atheana.probability: 0.051

  - title: Unsafe actions add up
    # 0.002 × 0.5 + 0.01 × 0.2.
    tasks:
      T:
        atheana:
          unsafe_actions:
            - {title: The pump is left running, contexts: [{title: Stuck gauge, probability: 0.002, failure: 0.5}]}
            - {title: The wrong valve is opened, contexts: [{title: Poor light, probability: unlikely, failure: 0.2}]}
    expect: {tasks.T.atheana.probability: 0.003}

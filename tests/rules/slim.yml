# A line through the anchors turns each scenario's index into a probability.

shorthand:
  - &calibrated {weights: {time: 1}, anchors: [{title: Easy, hep: 0.001, ratings: [8]}, {title: Hard, hep: 0.1, ratings: [2]}]}

examples:
  - title: Midway between two anchors, each scale gives a geometric mean
    tasks:
      FAILURE: {slim: {<<: *calibrated, scale: failure, scenarios: [{title: Slip, ratings: [5]}]}}
      SUCCESS: {slim: {<<: *calibrated, scale: success, scenarios: [{title: Slip, ratings: [5]}]}}
    expect:
      tasks.FAILURE.slim.probability: 0.01  # √(0.001 × 0.1)
      tasks.SUCCESS.slim.probability: 0.051791 ± 0.000001  # 1 − √(0.999 × 0.9)
    warnings: {FAILURE: [], SUCCESS: []}

  - title: Past the best anchor, the success scale stops and the failure scale warns
    tasks:
      FAILURE: {slim: {<<: *calibrated, scale: failure, scenarios: [{title: Slip, ratings: [9]}]}}
      SUCCESS: {slim: {<<: *calibrated, scale: success, scenarios: [{title: Slip, ratings: [9]}]}}
    expect: {tasks.*.slim.probability: {FAILURE: 4.6415888336e-4, SUCCESS: 0.001}}  # 10^(−10/3), and the anchor's own
    warnings: {FAILURE: [beyond-anchors], SUCCESS: []}

  - title: The index is a weighted mean, and scenarios add up
    # (3 × 4 + 8) / 4 = 5 gives 0.01, and 8 gives 0.001.
    tasks:
      T:
        slim:
          scale: failure
          weights: {time: 3, interface: 1}
          anchors: [{title: Easy, hep: 0.001, ratings: [8, 8]}, {title: Hard, hep: 0.1, ratings: [2, 2]}]
          scenarios: [{title: Slip, ratings: [4, 8]}, {title: Lapse, ratings: [8, 8]}]
    expect: {tasks.T.slim.scenarios.*.index: [5, 8], tasks.T.slim.probability: 0.011}

  - title: With three anchors, the line of least squares passes through their mean
    # The mean index is 5, and the mean of the logarithms (−1 − 1 − 4) / 3 = −2.
    tasks:
      T:
        slim:
          scale: failure
          weights: {time: 1}
          anchors: [{title: A, hep: 0.1, ratings: [2]}, {title: B, hep: 0.1, ratings: [5]}, {title: C, hep: 1e-4, ratings: [8]}]
          scenarios: [{title: Slip, ratings: [5]}]
    expect: {tasks.T.slim.probability: 0.01}

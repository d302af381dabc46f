# 10,000 trials, with each class and each level drawn uniformly in its logarithm. A margin is four standard deviations.

examples:
  - title: One barrier gives a better class than the study's in half the trials
    # log f is in [−3, −2] and log PFD in [−2, −1]. Their sum is above −4, which is C, half the time.
    analyses: yes
    barriers: {A: {kind: passive, nc: 1}}
    phenomena: {P: {gravity: serious}}
    scenarios: {S: {causes: [{frequency: F2, barriers: A}], outcome: P}}
    expect: {analyses.certainties.P.trials.C: 5000 ± 200, analyses.certainties.P.trials.D: 5000 ± 200}

  - title: Two barriers spread the trials over three classes
    # The sum of three uniform draws lies in its three decades with the shares 1/6, 2/3 and 1/6. Here they are F2, F3 and F4.
    analyses: yes
    barriers: {A: {kind: passive, function: One, nc: 1}, B: {kind: active, function: Two, nc: 1}}
    phenomena: {P: {gravity: serious}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}], outcome: P}}
    expect:
      analyses.certainties.P.trials.B: 1667 ± 150
      analyses.certainties.P.trials.C: 6667 ± 190
      analyses.certainties.P.trials.D: 1667 ± 150

  - title: Values given as numbers are not drawn
    # 2e-3 × 2e-2 = 4e-5, which is D.
    analyses: yes
    barriers: {A: {kind: active, pfd: 2e-2}}
    phenomena: {P: {gravity: serious}}
    scenarios: {S: {causes: [{frequency: 2e-3, barriers: A}], outcome: P}}
    expect: {analyses.certainties.P.trials.D: 10000, analyses.certainties.P.inputs: 2, analyses.certainties.P.drawn: 0}

  - title: A human barrier is never drawn better than its stated PFD
    # f is in [1e-4, 1e-3], and 0.09 f is under 1e-5 for f under 1.11e-4: log(1 / 0.9) = 4.6 % of the trials.
    # The 4.6 % of draws that lie between 0.09 and 0.1 halve that chance, which leaves 4.5 %.
    analyses: yes
    barriers: {H: {kind: human, pfd: 0.09}}
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F3, barriers: H}], outcome: P}}
    expect: {analyses.certainties.P.trials.E: 447 ± 84}

  - title: A stated PFD does not make a human barrier better than its level (ruling 12)
    # p is drawn in [1e-2, 1e-1] and held to 0.02. 3e-3 p is under 1e-4 for p under 1 / 30: log(10 / 3) = 52.3 %.
    analyses: yes
    barriers: {H: {kind: human, pfd: 0.02}}
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: 3e-3, barriers: H}], outcome: P}}
    expect: {analyses.certainties.P.trials.D: 5229 ± 200, analyses.certainties.P.drawn: 1}

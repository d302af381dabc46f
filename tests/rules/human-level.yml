# The human level is 2, less one penalty for each of detection, diagnosis and action. Good costs 0, fair 1 and poor 2.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &person {kind: human, criteria: {independent: yes, effective: yes}}
  - &sil3 {role: actuator, sil: 3}
  - &plain {role: sensor}

examples:
  - title: Each penalty is the worse of its two ratings, and the level is never under 0
    barriers:
      GOOD: {<<: *person, human: *good}
      TWO-FAIR: {<<: *person, human: {<<: *good, action: {stress: fair, task: "-1"}}}
      APART: {<<: *person, human: {<<: *good, action: {stress: fair, task: good}, diagnosis: {information: good, guidance: fair}}}
      WORST: {<<: *person, human: {<<: *good, action: {stress: poor, task: good}, diagnosis: {information: poor, guidance: fair}}}
      STATED: {kind: human, nc: 2, human: {action: {stress: fair}}}
    nc: {GOOD: 2, TWO-FAIR: 1, APART: 0, WORST: 0, STATED: 1}

  - title: Every pair of ratings for detection costs the worse of the two
    barriers:
      GOOD-GOOD: {<<: *person, human: {<<: *good, detection: {information: good, availability: good}}}
      GOOD-FAIR: {<<: *person, human: {<<: *good, detection: {information: good, availability: fair}}}
      GOOD-POOR: {<<: *person, human: {<<: *good, detection: {information: good, availability: poor}}}
      FAIR-GOOD: {<<: *person, human: {<<: *good, detection: {information: fair, availability: good}}}
      FAIR-FAIR: {<<: *person, human: {<<: *good, detection: {information: fair, availability: fair}}}
      FAIR-POOR: {<<: *person, human: {<<: *good, detection: {information: fair, availability: poor}}}
      POOR-GOOD: {<<: *person, human: {<<: *good, detection: {information: poor, availability: good}}}
      POOR-FAIR: {<<: *person, human: {<<: *good, detection: {information: poor, availability: fair}}}
      POOR-POOR: {<<: *person, human: {<<: *good, detection: {information: poor, availability: poor}}}
    nc: {GOOD-GOOD: 2, GOOD-FAIR: 1, GOOD-POOR: 0, FAIR-GOOD: 1, FAIR-FAIR: 1, FAIR-POOR: 0, POOR-GOOD: 0,
         POOR-FAIR: 0, POOR-POOR: 0}

  - title: Every pair of ratings for diagnosis costs the worse of the two
    barriers:
      GOOD-GOOD: {<<: *person, human: {<<: *good, diagnosis: {information: good, guidance: good}}}
      GOOD-FAIR: {<<: *person, human: {<<: *good, diagnosis: {information: good, guidance: fair}}}
      GOOD-POOR: {<<: *person, human: {<<: *good, diagnosis: {information: good, guidance: poor}}}
      FAIR-GOOD: {<<: *person, human: {<<: *good, diagnosis: {information: fair, guidance: good}}}
      FAIR-FAIR: {<<: *person, human: {<<: *good, diagnosis: {information: fair, guidance: fair}}}
      FAIR-POOR: {<<: *person, human: {<<: *good, diagnosis: {information: fair, guidance: poor}}}
      POOR-GOOD: {<<: *person, human: {<<: *good, diagnosis: {information: poor, guidance: good}}}
      POOR-FAIR: {<<: *person, human: {<<: *good, diagnosis: {information: poor, guidance: fair}}}
      POOR-POOR: {<<: *person, human: {<<: *good, diagnosis: {information: poor, guidance: poor}}}
    nc: {GOOD-GOOD: 2, GOOD-FAIR: 1, GOOD-POOR: 0, FAIR-GOOD: 1, FAIR-FAIR: 1, FAIR-POOR: 0, POOR-GOOD: 0,
         POOR-FAIR: 0, POOR-POOR: 0}

  - title: Every pair of ratings for action costs the worse of the two
    barriers:
      GOOD-GOOD: {<<: *person, human: {<<: *good, action: {stress: good, task: good}}}
      GOOD-FAIR: {<<: *person, human: {<<: *good, action: {stress: good, task: fair}}}
      GOOD-POOR: {<<: *person, human: {<<: *good, action: {stress: good, task: poor}}}
      FAIR-GOOD: {<<: *person, human: {<<: *good, action: {stress: fair, task: good}}}
      FAIR-FAIR: {<<: *person, human: {<<: *good, action: {stress: fair, task: fair}}}
      FAIR-POOR: {<<: *person, human: {<<: *good, action: {stress: fair, task: poor}}}
      POOR-GOOD: {<<: *person, human: {<<: *good, action: {stress: poor, task: good}}}
      POOR-FAIR: {<<: *person, human: {<<: *good, action: {stress: poor, task: fair}}}
      POOR-POOR: {<<: *person, human: {<<: *good, action: {stress: poor, task: poor}}}
    nc: {GOOD-GOOD: 2, GOOD-FAIR: 1, GOOD-POOR: 0, FAIR-GOOD: 1, FAIR-FAIR: 1, FAIR-POOR: 0, POOR-GOOD: 0,
         POOR-FAIR: 0, POOR-POOR: 0}

  - title: The penalties of different sub-functions add up
    # Each name gives the penalties for detection, diagnosis and action. 2 − 1 − 1 = 0, and no sum goes under 0.
    barriers:
      P110:
        <<: *person
        human:
          detection: {information: fair, availability: good}
          diagnosis: {information: good, guidance: fair}
          action: {stress: good, task: good}
      P101:
        <<: *person
        human:
          detection: {information: fair, availability: good}
          diagnosis: {information: good, guidance: good}
          action: {stress: good, task: fair}
      P011:
        <<: *person
        human:
          detection: {information: good, availability: good}
          diagnosis: {information: good, guidance: fair}
          action: {stress: good, task: fair}
      P111:
        <<: *person
        human:
          detection: {information: fair, availability: good}
          diagnosis: {information: good, guidance: fair}
          action: {stress: good, task: fair}
      P210:
        <<: *person
        human:
          detection: {information: poor, availability: good}
          diagnosis: {information: good, guidance: fair}
          action: {stress: good, task: good}
      P222:
        <<: *person
        human:
          detection: {information: poor, availability: good}
          diagnosis: {information: good, guidance: poor}
          action: {stress: good, task: poor}
    nc: {P110: 0, P101: 0, P011: 0, P111: 0, P210: 0, P222: 0}

  - title: Detection costs the same whether it is passive or active
    barriers:
      ACTIVE-GOOD: {<<: *person, human: {<<: *good, detection: {mode: active, information: good, availability: good}}}
      ACTIVE-FAIR: {<<: *person, human: {<<: *good, detection: {mode: active, information: good, availability: fair}}}
      ACTIVE-POOR: {<<: *person, human: {<<: *good, detection: {mode: active, information: poor, availability: good}}}
    nc: {ACTIVE-GOOD: 2, ACTIVE-FAIR: 1, ACTIVE-POOR: 0}

  - title: A rating may be written as Ω20's figure
    barriers:
      NONE: {<<: *person, human: {<<: *good, action: {stress: "0", task: "0"}}}
      ONE: {<<: *person, human: {<<: *good, action: {stress: "-1", task: "0"}}}
      TWO: {<<: *person, human: {<<: *good, action: {stress: "0", task: "-2"}}}
    nc: {NONE: 2, ONE: 1, TWO: 0}

  - title: Ratings limit a stated level, and never raise it
    barriers:
      LIMITED: {kind: human, nc: 2, human: {diagnosis: {guidance: poor}}}
      NOT-RAISED: {<<: *person, nc: 1, human: *good}
      PFD: {kind: human, pfd: 2e-3, human: {detection: {availability: fair}}}
    nc: {LIMITED: 0, NOT-RAISED: 1, PFD: 1}

  - title: A manual-action barrier takes the lower of its human level and its equipment's
    components: {STRONG: *sil3, WEAK: *plain}
    barriers:
      BOTH-GOOD: {<<: *trip, kind: manual-action, architecture: STRONG, human: *good}
      PERSON: {<<: *trip, kind: manual-action, architecture: STRONG, human: {<<: *good, action: {stress: good, task: fair}}}
      EQUIPMENT: {<<: *trip, kind: manual-action, architecture: WEAK, human: *good}
    nc: {BOTH-GOOD: 2, PERSON: 1, EQUIPMENT: 1}

  - title: Half the time available, with stress rated good, is a warning (ruling 11)
    barriers: {A: {<<: *person, available_time: 10 min, human: {<<: *good, response_time: 5 min}}}
    nc: {A: 2}
    findings: [tight-margin]

  - title: Under half the time available is no warning (ruling 11)
    barriers: {A: {<<: *person, available_time: 10 min, human: {<<: *good, response_time: 299 s}}}
    no_findings: [tight-margin, kinetics-not-checked]

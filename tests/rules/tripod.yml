# A factor's score is its share of favourable answers in a survey.

examples:
  - title: Each question has its favourable answer, and an empty cell is left out
    # Procedures: 2 of 3 for Q1 and 1 of 2 for Q2, so 3/5. Hardware: 1 of 4.
    tasks:
      T:
        tripod:
          answers: survey.csv
          questions:
            Q1: {title: The procedure is at hand, factor: procedures, favourable: yes}
            Q2: {title: A page is missing, factor: procedures, favourable: no}
            Q3: {title: The tools are sound, factor: hardware, favourable: yes}
    attachments:
      tasks/survey.csv: |
        Q1,Q2,Q3
        yes,no,yes
        yes,yes,no
        no,,no
        ,,no
    expect:
      tasks.T.tripod.respondents: 4
      tasks.T.tripod.scores.procedures: 0.6
      tasks.T.tripod.scores.hardware: 0.25
      tasks.T.tripod.scores.design: null

  - title: Fewer than 40 respondents is a warning
    tasks:
      FEW: {tripod: {answers: 39.csv, questions: &questions {Q1: {title: The procedure is at hand, factor: procedures, favourable: yes}}}}
      ENOUGH: {tripod: {answers: 40.csv, questions: *questions}}
    attachments:
      tasks/39.csv: "Q1\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n"
      tasks/40.csv: "Q1\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n\
        yes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\nyes\n"
    expect: {tasks.*.tripod.respondents: {FEW: 39, ENOUGH: 40}}
    warnings: {FEW: [few-respondents], ENOUGH: []}

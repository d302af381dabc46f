# A human barrier checked against a task.

shorthand:
  - &step [{id: a, title: Read the level}]

examples:
  - title: A probability under 0.1 supports NC 1, and one under 0.01 supports NC 2
    tasks:
      TENTH: {steps: *step, therp: {steps: {a: {hep: 0.1}}}}
      UNDER-TENTH: {steps: *step, therp: {steps: {a: {hep: 0.099}}}}
      HUNDREDTH: {steps: *step, therp: {steps: {a: {hep: 0.01}}}}
      UNDER-HUNDREDTH: {steps: *step, therp: {steps: {a: {hep: 0.0099}}}}
    barriers:
      A: {kind: human, nc: 1, human: {task: TENTH}}
      B: {kind: human, nc: 1, human: {task: UNDER-TENTH}}
      C: {kind: human, nc: 2, human: {task: HUNDREDTH}}
      D: {kind: human, nc: 2, human: {task: UNDER-HUNDREDTH}}
    expect: {tasks.*.therp.nc: {TENTH: 0, UNDER-TENTH: 1, HUNDREDTH: 1, UNDER-HUNDREDTH: 2}}
    findings: {A: [task-contradicts], C: [task-contradicts]}
    no_findings: {B: [task-contradicts], D: [task-contradicts]}

  - title: The check takes the highest probability unless a method is named, and never moves the level
    # HEART gives 0.02, and THERP 0.001.
    tasks: {T: {steps: *step, heart: {task_type: E}, therp: {steps: {a: {hep: 0.001}}}}}
    barriers:
      TWO: {kind: human, nc: 2, human: {task: T}}
      ONE: {kind: human, nc: 1, human: {task: T}}
      PFD: {kind: human, pfd: 0.015, human: {task: T}}
      TWO-BY-THERP: {kind: human, nc: 2, human: {task: T, method: therp}}
      ONE-BY-THERP: {kind: human, nc: 1, human: {task: T, method: therp}}
    nc: {TWO: 2, ONE: 1, PFD: 1, TWO-BY-THERP: 2, ONE-BY-THERP: 1}
    findings: {TWO: [task-contradicts], PFD: [task-contradicts]}
    no_findings: {ONE: [task-contradicts], TWO-BY-THERP: [task-contradicts], ONE-BY-THERP: [task-contradicts]}

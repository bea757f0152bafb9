title: Resolution, clause learning and 3-colouring
files:
  satlab.solver.Solver:
    module: solver
    suite: satlab.suites.stage3.SolverTest
  satlab.solver.ThreeColoring:
    module: solver
    suite: satlab.suites.stage3.ThreeColoringTest
    exercises:
      stress: {methods: [], calls: [satisfy, encode, decode], judges: satisfy}

title: Reductions
elective: true
files:
  satlab.problems.Cardinality:
    module: solver
    suite: satlab.suites.stage6.CardinalityTest
  satlab.problems.Queens:
    module: solver
    suite: satlab.suites.stage6.QueensTest
    exercises:
      queens: {methods: [encode, decode]}
  satlab.problems.Equivalence:
    module: solver
    suite: satlab.suites.stage6.EquivalenceTest
    exercises:
      equivalence: {methods: [encode, decode]}
  satlab.problems.BlocksWorld:
    module: solver
    suite: satlab.suites.stage6.BlocksWorldTest
    exercises:
      blocksWorld: {methods: [encode, decode]}
  satlab.problems.Planner:
    module: solver
    suite: satlab.suites.stage6.PlannerTest

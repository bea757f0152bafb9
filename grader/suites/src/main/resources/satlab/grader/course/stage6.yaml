title: Reductions
elective: true
files:
  satlab.problems.Cardinality:
    module: solver
    suite: satlab.suites.stage6.CardinalityTest
    exercises:
      atMostOne:
        hint: >-
          Go along the list with a fresh variable at each place that says "one of the literals so far is true". What
          makes it true, and what does it forbid?
  satlab.problems.Queens:
    module: solver
    suite: satlab.suites.stage6.QueensTest
    exercises:
      queens:
        methods: [encode, decode]
        hint: >-
          Take one variable for each square. Along a diagonal either the sum or the difference of row and column stays
          the same. Which lines need a queen, and which only allow one?
  satlab.problems.Equivalence:
    module: solver
    suite: satlab.suites.stage6.EquivalenceTest
    exercises:
      equivalence:
        methods: [encode, decode]
        hint: >-
          Build one formula that says "the outputs differ", and convert that. Two conversions would give the same
          fresh variables two meanings.
  satlab.problems.BlocksWorld:
    module: solver
    suite: satlab.suites.stage6.BlocksWorldTest
    exercises:
      blocksWorld:
        methods: [encode, decode]
        hint: >-
          Write the clauses for one time, then for one step. A solver does whatever you do not forbid: can a block be
          in two places, or in none, or change place without being the one that moves?
  satlab.problems.Planner:
    module: solver
    suite: satlab.suites.stage6.PlannerTest
    exercises:
      shortestPlan:
        hint: Try 0 steps, then 1, and so on. Decode with the very horizon that you encoded.

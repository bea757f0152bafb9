title: Reductions
elective: true
files:
  satlab.problems.Cardinality:
    module: solver
    suite: satlab.suites.stage6.CardinalityTest
    exercises:
      atMostOne:
        hints:
          - >-
            Go along the list with a fresh variable at each place that says "one of the literals so far is true". What
            makes it true, and what does it forbid?
          - >-
            There are three rules at each place. A true literal makes its fresh variable true. A true fresh variable
            makes the next one true. It also forbids the next literal. Each rule is a clause of two literals.
          - >-
            "a makes b true" is the clause {-a, b}. Walk the list with head and tail, and collect with prepend: get and
            append take time in proportion to the length.
  satlab.problems.Queens:
    module: solver
    suite: satlab.suites.stage6.QueensTest
    exercises:
      queens:
        methods: [encode, decode]
        hints:
          - >-
            Take one variable for each square. Along a diagonal either the sum or the difference of row and column stays
            the same. Which lines need a queen, and which only allow one?
          - >-
            Each row and each column needs a queen: one clause each. Each row, column and diagonal allows at most one.
            Variables start at 1, and no two calls of atMostOne may share fresh variables.
          - >-
            List.range gives the squares, and groupBy gives the lines. To decode, filter the squares with the
            interpretation's contains, and map each to its column.
  satlab.problems.Equivalence:
    module: solver
    suite: satlab.suites.stage6.EquivalenceTest
    exercises:
      equivalence:
        methods: [encode, decode]
        hints:
          - >-
            Build one formula that says "the outputs differ", and convert that. Two conversions would give the same
            fresh variables two meanings.
          - >-
            Two outputs differ when they are not equivalent. To decode, keep only the circuits' own variables, and give
            a sign to any that the model leaves out.
          - >-
            Put a Prop.Not around a Prop.Binary with Connective.IFF, and call Tseitin.toCnf once. In decode, use map on
            the result of Logic.propVariables.
  satlab.problems.BlocksWorld:
    module: solver
    suite: satlab.suites.stage6.BlocksWorldTest
    exercises:
      blocksWorld:
        methods: [encode, decode]
        hints:
          - >-
            Write the clauses for one time, then for one step. A solver does whatever you do not forbid: can a block be
            in two places, or in none, or change place without being the one that moves?
          - >-
            Besides "block b is on x at time t", take a variable for "block b moves at step t". Then a block that is on
            x either moves or is on x at the next time, and a block that carries another does not move.
          - >-
            Write one helper that numbers each kind of variable, and use Cardinality.atMostOne for places, for loads and
            for moves. To decode, compare each time with the next, using the interpretation's contains.
  satlab.problems.Planner:
    module: solver
    suite: satlab.suites.stage6.PlannerTest
    exercises:
      shortestPlan:
        hints:
          - Try 0 steps, then 1, and so on. Decode with the very horizon that you encoded.
          - >-
            For each number of steps, make a Horizon, encode it with BlocksWorld, and give that to the solver that you
            were passed. The first model is the shortest plan.
          - Call the solver with apply. Use Option's isDefined and get, and pass the model to decode.

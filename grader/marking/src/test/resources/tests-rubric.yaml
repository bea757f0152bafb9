# The terms by which the tests mark, whatever rubric.yaml says. Maven names this file in SATLAB_RUBRIC.
# An exercise that it does not list is not set.
format: 1

# The percentage of an exercise's points that breaking a rule costs. Each rule is charged once an exercise.
costs:
  no-round-trip: 100
  no-iteration: 25
  uses: 25
  no-mutation: 25

stages:
  0:
    rules: [no-iteration, no-mutation]
    exercises:
      addBoth: {points: 0}
      doubled: {points: 0}
      largerThan: {points: 0}
      hasNeighbours: {points: 0}
      withNeighbours: {points: 0}
      sumOfSquares: {points: 0}
      halfOfFirstEven: {points: 0}
      countEach: {points: 0}
      keyOf: {points: 0}
      firstSquareAbove: {points: 0}
      squareArea: {points: 0}
  1:
    rules: [no-round-trip, no-mutation]
    exercises:
      literalVariable: {points: 2}
      isPositive: {points: 2}
      isNegative: {points: 2}
      complement: {points: 2}
      formulaLiterals: {points: 6, rules: [no-iteration]}
      clauseVariables: {points: 6, rules: [no-iteration]}
      formulaVariables: {points: 6, rules: [no-iteration]}
      isPureLiteral: {points: 10, rules: [no-iteration]}
      isUnitClause: {points: 4}
      isValidClause: {points: 10, rules: [no-iteration]}
      isValidFormula: {points: 6, rules: [no-iteration]}
      satisfiesFormula: {points: 12, rules: [no-iteration]}
      interpretations: {points: 20, rules: [no-iteration]}
      isSatisfiable: {points: 12, rules: [no-iteration], uses: [interpretations]}
  2:
    rules: [no-round-trip, no-mutation]
    exercises:
      promote: {points: 6}
      eliminate: {points: 16, rules: [no-iteration]}
      firstPureLiteral: {points: 10, rules: [no-iteration], uses: [isPureLiteral, promote]}
      firstUnitClause: {points: 10, rules: [no-iteration], uses: [isUnitClause]}
      decide: {points: 10, uses: [process]}
      processPureLiterals: {points: 12, uses: [process, firstPureLiteral]}
      processUnitClauses: {points: 12, uses: [process, firstUnitClause]}
      backtrackToUnitClause: {points: 24, rules: [no-iteration]}
  3:
    rules: [no-round-trip, no-mutation]
    exercises:
      resolve: {points: 10}
      learn: {points: 16, rules: [no-iteration], uses: [resolve]}
      satisfy: {points: 36}
      encode: {points: 16}
      decode: {points: 8}
      stress: {points: 14}
  4:
    exercises:
      not: {points: 4}
      and: {points: 4}
      or: {points: 4}
      implies: {points: 5}
      iff: {points: 5}
      simplify: {points: 6}
      propVariables: {points: 4}
      eval: {points: 8}
      satisfiable: {points: 8, uses: [eval]}
      valid: {points: 6}
      polarities: {points: 14}
      toCnf: {points: 32}
  5:
    exercises:
      trail: {points: 12}
      varSet: {points: 14}
      intersects: {points: 8}
      clauseStore: {points: 12, uses: [intersects]}
      search: {points: 44, uses: [occurrences, revert]}
      solveProp: {points: 10, uses: [toCnf]}
  6:
    exercises:
      atMostOne: {points: 12}
      queens: {points: 22}
      equivalence: {points: 18}
      blocksWorld: {points: 36}
      shortestPlan: {points: 12}

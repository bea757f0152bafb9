# The terms by which this folder was marked.
format: 1
costs:
  no-round-trip: 100
  no-iteration: 25
  uses: 25
  no-mutation: 25
stages:
  1:
    exercises:
      literalVariable: {points: 2, rules: [no-round-trip, no-mutation]}
      isPositive: {points: 2, rules: [no-round-trip, no-mutation]}
      isNegative: {points: 2, rules: [no-round-trip, no-mutation]}
      complement: {points: 2, rules: [no-round-trip, no-mutation]}
      formulaLiterals: {points: 6, rules: [no-round-trip, no-iteration, no-mutation]}
      clauseVariables: {points: 6, rules: [no-round-trip, no-iteration, no-mutation]}
      formulaVariables: {points: 6, rules: [no-round-trip, no-iteration, no-mutation]}
      isPureLiteral: {points: 10, rules: [no-round-trip, no-iteration, no-mutation]}
      isUnitClause: {points: 4, rules: [no-round-trip, no-mutation]}
      isValidClause: {points: 10, rules: [no-round-trip, no-iteration, no-mutation]}
      isValidFormula: {points: 6, rules: [no-round-trip, no-iteration, no-mutation]}
      satisfiesFormula: {points: 12, rules: [no-round-trip, no-iteration, no-mutation]}
      interpretations: {points: 20, rules: [no-round-trip, no-iteration, no-mutation]}
      isSatisfiable: {points: 12, rules: [no-round-trip, no-iteration, no-mutation], uses: [interpretations]}
  2:
    exercises:
      promote: {points: 6, rules: [no-round-trip, no-mutation]}
      eliminate: {points: 16, rules: [no-round-trip, no-iteration, no-mutation]}
      firstPureLiteral: {points: 10, rules: [no-round-trip, no-iteration, no-mutation], uses: [isPureLiteral, promote]}
      firstUnitClause: {points: 10, rules: [no-round-trip, no-iteration, no-mutation], uses: [isUnitClause]}
      decide: {points: 10, rules: [no-round-trip, no-mutation], uses: [process]}
      processPureLiterals: {points: 12, rules: [no-round-trip, no-mutation], uses: [process, firstPureLiteral]}
      processUnitClauses: {points: 12, rules: [no-round-trip, no-mutation], uses: [process, firstUnitClause]}
      backtrackToUnitClause: {points: 24, rules: [no-round-trip, no-iteration, no-mutation]}
  3:
    exercises:
      resolve: {points: 10, rules: [no-round-trip, no-mutation]}
      learn: {points: 16, rules: [no-round-trip, no-iteration, no-mutation], uses: [resolve]}
      satisfy: {points: 36, rules: [no-round-trip, no-mutation]}
      encode: {points: 16, rules: [no-round-trip, no-mutation]}
      decode: {points: 8, rules: [no-round-trip, no-mutation]}
      stress: {points: 14, rules: [no-round-trip, no-mutation]}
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

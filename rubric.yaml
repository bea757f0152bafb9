# What each exercise is worth, and the rules that it must keep.
# Edit this file, or pass a copy with --rubric. A stage left out of a copy keeps the terms below.
format: 1

# The percentage of an exercise's points that breaking a rule costs. Each rule is charged once an exercise.
costs:
  no-round-trip: 100
  no-iteration: 25
  uses: 25
  no-mutation: 25

stages:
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

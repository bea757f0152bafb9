title: Elimination, unit clauses and pure literals
files:
  satlab.extended.ExtendedFormula:
    module: extended-formula
    suite: satlab.suites.stage2.ExtendedFormulaTest
    helpers: [process]
    exercises:
      promote:
        hint: Return a lambda. One of the two given methods turns its argument into what the function expects.
      eliminate:
        hint: Two passes over the keys, one that drops and one that shrinks. The values are never touched.
      firstPureLiteral:
        hint: Only literals that occur are candidates. In which order does a TreeSet hand them to you?
      firstUnitClause:
        hint: Test the key, but report the value. The map is already sorted by key.
      decide:
        hint: >-
          The smallest literal is the most negative one. A new step goes on the front of the history, and holds the
          formula after the elimination. For process, ask what differs between this and the next two exercises: how the
          action is chosen, and when to stop.
      processPureLiterals:
        hint: Look for the next pure literal in the newest formula each time, because a step can make or remove one.
      processUnitClauses:
        hint: It differs from processPureLiterals only in how it finds the next action. An empty clause does not stop it.
      backtrackToUnitClause:
        hint: >-
          Work from the oldest step. What does the clause look like after each step? Keep the steps up to and including
          the first at which it is a unit. List's reverse, scanLeft, take and zipWith may help.

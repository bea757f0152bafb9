title: Elimination, unit clauses and pure literals
files:
  satlab.extended.ExtendedFormula:
    module: extended-formula
    suite: satlab.suites.stage2.ExtendedFormulaTest
    helpers: [process]
    exercises:
      promote:
        hints:
          - Return a lambda. One of the two given methods turns its argument into what the function expects.
          - >-
            Your result takes an extended formula. It keeps just the current clauses, and passes those to the function
            that you were given.
          - baseFormula gives the current clauses. A Function is called with apply, and two are joined with compose.
      eliminate:
        hints:
          - Two passes over the keys, one that drops and one that shrinks. The values are never touched.
          - >-
            Drop each entry whose current clause holds the literal. In the entries that are left, take the complement
            out of the current clause.
          - Use TreeMap's filterKeys and then mapKeys. Clause has contains and without.
      firstPureLiteral:
        hints:
          - Only literals that occur are candidates. In which order does a TreeSet hand them to you?
          - >-
            Get all the literals of the current clauses, and take the first that is pure there. promote lets you call
            stage 1 on an extended formula.
          - Promote formulaLiterals, and use find on its result with isPureLiteral. find already returns an Option.
      firstUnitClause:
        hints:
          - Test the key, but report the value. The map is already sorted by key.
          - >-
            Find the first entry whose current clause is a unit. The action takes its literal from the current clause,
            and its clause from the original.
          - >-
            Use TreeMap's find, then Option's map. An entry's key is _1 and its value is _2; head gives the only member
            of a set.
      decide:
        hints:
          - >-
            The smallest literal is the most negative one. A new step goes on the front of the history, and holds the
            formula after the elimination. For process, ask what differs between this and the next two exercises: how
            the action is chosen, and when to stop.
          - >-
            Let process take a function from the newest formula to an Option of an action, and something that says
            whether to repeat. While there is an action, it eliminates that action's literal and adds a Step.
          - >-
            In process, use List's head and prepend, and the action's assumed. In decide, use headOption on the
            formula's literals, and Option's map to make an Action.Decide.
      processPureLiterals:
        hints:
          - Look for the next pure literal in the newest formula each time, because a step can make or remove one.
          - >-
            Leave the repeating to process. Give it a function that finds the next pure literal and wraps it as an
            action.
          - Use Option's map on the result of firstPureLiteral, to make an Action.Pure.
      processUnitClauses:
        hints:
          - It differs from processPureLiterals only in how it finds the next action. An empty clause does not stop it.
          - Leave the repeating to process. You already have a function that finds the next Unit action.
          - >-
            Pass firstUnitClause to process. If the types do not fit, let process accept Option<? extends Action>, or
            use Option.narrow.
      backtrackToUnitClause:
        hints:
          - >-
            Work from the oldest step. What does the clause look like after each step? Keep the steps up to and
            including the first at which it is a unit. List's reverse, scanLeft, take and zipWith may help.
          - >-
            Make a list of the clause as it stands after each step: a step takes the complement of its literal out, and
            a Nop changes nothing. Cut both lists after the first unit. Each step that is kept gains an entry from its
            own version of the clause to the whole clause.
          - >-
            After reverse, scanLeft makes that list, with one extra element at its front. indexWhere finds the unit,
            take cuts, zipWith pairs steps with clauses, and TreeMap's put adds the entry. Then reverse again.

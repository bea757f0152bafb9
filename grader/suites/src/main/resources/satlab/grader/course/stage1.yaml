title: CNF basics
files:
  satlab.formula.Formula:
    module: formula
    suite: satlab.suites.stage1.FormulaTest
    exercises:
      literalVariable:
        hint: 3 and -3 are two literals of one variable. What do they have in common as numbers?
      isPositive:
        hint: A literal is never 0, so its sign says everything.
      isNegative:
        hint: A literal is never 0, so its sign says everything.
      complement:
        hint: It must work in both directions, from 3 to -3 and back.
      formulaLiterals:
        hint: Each clause gives a set, and you want all those sets in one. Which TreeSet method maps and joins at once?
      clauseVariables:
        hint: You have a function from a literal to its variable. A set drops repeats by itself.
      formulaVariables:
        hint: Either of the two exercises before this one does half the work.
      isPureLiteral:
        hint: The answer depends only on the complement. Does it matter whether the literal itself occurs?
      isUnitClause:
        hint: Count literals, not variables. Is the empty clause a unit?
      isValidClause:
        hint: One literal whose complement is in the same clause is enough. Is that exists, or forAll?
      isValidFormula:
        hint: What does forAll answer for an empty set, and is that what you want here?
      satisfiesFormula:
        hint: Say it in words first, with one "every" and one "some". A variable left out is neither true nor false.
      interpretations:
        hint: >-
          Suppose that you have the stream for some of the variables. What does one more variable do to each element,
          and what is the stream for no variables? Stream's map and flatMap are lazy; size, toList and appendAll in a
          fold may not be.
      isSatisfiable:
        hint: Three earlier exercises fit together here. Choose a Stream method that stops at the first success.

title: CNF basics
files:
  satlab.formula.Formula:
    module: formula
    suite: satlab.suites.stage1.FormulaTest
    exercises:
      literalVariable:
        hints:
          - 3 and -3 are two literals of one variable. What do they have in common as numbers?
          - >-
            Drop the sign. You need no if: look in java.lang.Math.
          - Math has a method for the absolute value, abs.
      isPositive:
        hints:
          - A literal is never 0, so its sign says everything.
          - Which numbers stand for a variable that is not negated?
          - Compare the literal with zero. A comparison is already a boolean, so you need no if.
      isNegative:
        hints:
          - A literal is never 0, so its sign says everything.
          - Which numbers stand for a negated variable?
          - Compare the literal with zero, or say that it is not what the exercise before asks.
      complement:
        hints:
          - It must work in both directions, from 3 to -3 and back.
          - Only the sign changes, whichever sign it had.
          - Java's unary minus does that for both signs.
      formulaLiterals:
        hints:
          - Each clause gives a set, and you want all those sets in one. Which TreeSet method maps and joins at once?
          - map would give a set of sets, and a TreeSet cannot hold those. You need the inner sets poured into one.
          - Use flatMap on the formula. A clause gives its set through its literals method.
      clauseVariables:
        hints:
          - You have a function from a literal to its variable. A set drops repeats by itself.
          - Take the clause's set of literals, and change each member with that function.
          - Use TreeSet's map, with literalVariable.
      formulaVariables:
        hints:
          - Either of the two exercises before this one does half the work.
          - >-
            Either collect all the literals and then drop their signs, or take each clause's variables and join the
            sets.
          - The first way is map after formulaLiterals. The second is flatMap with clauseVariables.
      isPureLiteral:
        hints:
          - The answer depends only on the complement. Does it matter whether the literal itself occurs?
          - The literal is pure when no clause holds its complement. That is the opposite of "some clause holds it".
          - Use exists on the formula and contains on a clause. Or ask the result of formulaLiterals, with contains.
      isUnitClause:
        hints:
          - Count literals, not variables. Is the empty clause a unit?
          - >-
            {1, -1} has one variable but two literals, and {} has none. Neither is a unit.
          - Ask the clause's set of literals for its size.
      isValidClause:
        hints:
          - One literal whose complement is in the same clause is enough. Is that exists, or forAll?
          - Go through the clause's literals, and for each ask the same clause about the complement.
          - Use exists on the set of literals, with the clause's contains and your complement.
      isValidFormula:
        hints:
          - What does forAll answer for an empty set, and is that what you want here?
          - A formula is an "and" of its clauses, so every clause must be valid. With no clauses, none can fail.
          - Use forAll on the formula, with isValidClause.
      satisfiesFormula:
        hints:
          - Say it in words first, with one "every" and one "some". A variable left out is neither true nor false.
          - >-
            Every clause must have some literal that is in the interpretation. Do not ask whether the complement is
            missing.
          - Put exists, over a clause's literals, inside forAll, over the clauses. The innermost question is contains.
      interpretations:
        hints:
          - >-
            Suppose that you have the stream for some of the variables. What does one more variable do to each element,
            and what is the stream for no variables? Stream's map and flatMap are lazy; size, toList and appendAll in a
            fold may not be.
          - >-
            With no variables there is one interpretation, the empty one. Each further variable turns every
            interpretation into two: one with the variable, and one with its complement.
          - >-
            Use foldLeft over the variables, starting from a Stream of one empty TreeSet. In each step use the stream's
            flatMap, and TreeSet's add.
      isSatisfiable:
        hints:
          - Three earlier exercises fit together here. Choose a Stream method that stops at the first success.
          - Find the formula's variables, list their interpretations, and ask whether one of them satisfies the formula.
          - >-
            Use Stream's exists, with formulaVariables, interpretations and satisfiesFormula. Counting the models would
            walk the whole stream.

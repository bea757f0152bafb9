title: Formulas of any shape
elective: true
files:
  satlab.logic.Logic:
    module: formula
    suite: satlab.suites.stage4.LogicTest
    exercises:
      not:
        hints:
          - There are three cases. Use instanceof to ask whether the operand is a Prop.Constant or a Prop.Not.
          - >-
            A constant becomes the other constant. A negation loses its sign. Only in the third case do you make a new
            node.
          - >-
            A Prop.Constant has value, and a Prop.Not has operand. Look only at the top of the operand: do not recurse.
      and:
        hints:
          - Which constant leaves a conjunction as it is, and which decides it? Either operand may be one.
          - >-
            true leaves the other operand, and false makes the whole false. Make a new node only when neither operand is
            a constant.
          - >-
            Test each side with instanceof Prop.Constant and read its value. The new node is a Prop.Binary with
            Connective.AND.
      or:
        hints:
          - It mirrors and, with the two constants changing places.
          - false leaves the other operand, and true makes the whole true.
          - >-
            Test each side with instanceof Prop.Constant and read its value. The new node is a Prop.Binary with
            Connective.OR.
      implies:
        hints:
          - >-
            Write out the four cases of one constant operand. One of them needs a negation: which of your methods makes
            one safely?
          - >-
            From false, anything follows, and true follows from anything. From true, the result is the right side. To
            imply false is to deny the left side.
          - >-
            Negate with your own not, never with a new Prop.Not, or a double negation can appear. With no constant, keep
            Connective.IMPLIES.
      iff:
        hints:
          - Agreeing with true is being true. What is agreeing with false? Keep the connective when neither is constant.
          - >-
            With one constant operand the result is the other operand, as it is or negated. That also covers two
            constants.
          - Negate with your own not. With no constant, make a Prop.Binary with Connective.IFF.
      simplify:
        hints:
          - Work from the leaves up. Once the operands are simplified, what do the smart constructors promise?
          - >-
            Simplify the operands by recursion, then build the node again with the smart constructor for its kind. A
            leaf stays as it is.
          - >-
            Switch on a Prop.Binary's connective to choose among your and, or, implies and iff. A Prop.Not goes to your
            not.
      propVariables:
        hints:
          - Recurse, with one case for each kind of node. A negation changes nothing here.
          - >-
            A constant has no variables, a variable has one, and a binary node has those of both sides. Joining two sets
            at every node can be slow on a deep formula.
          - >-
            Pass the set found so far to a helper, and use TreeSet's add at each variable. Or join the sides with union,
            not addAll.
      eval:
        hints:
          - Recurse, and switch on the connective. An implication is false in just one of its four cases.
          - >-
            A variable is true only if the interpretation holds its positive literal. Evaluate each operand once, then
            combine the two booleans.
          - Use TreeSet's contains with the variable's number. An equivalence compares its two booleans with ==.
      satisfiable:
        hints:
          - Stage 1 gives you a lazy stream of interpretations, and a stream can find its first match.
          - List the interpretations of the formula's variables, and return the first on which it evaluates to true.
          - Use Stream's find, with Formula.interpretations, propVariables and eval. find already returns an Option.
      valid:
        hints:
          - What would a model of the formula's negation be?
          - It would be an interpretation that makes the formula false. A formula is valid when there is no such thing.
          - Call satisfiable on the negation, and ask the Option whether it isEmpty.
      polarities:
        hints:
          - >-
            Write a helper that also takes the position and the polarity of the subformula that it is looking at, and
            work both out for each operand on the way down.
          - >-
            Start at the root, with positive polarity. A negation and the left of an implication swap it, and an
            equivalence makes it both. Record a position wherever the subformula equals the part.
          - >-
            Use Position.ROOT and child, Polarity's flip, and equals to compare formulas. Pass the map down, and add to
            it with TreeMap's put.
  satlab.logic.Tseitin:
    module: formula
    suite: satlab.suites.stage4.TseitinTest
    exercises:
      toCnf:
        hints:
          - >-
            Simplify first, so that no constant is left inside. Then write a helper that takes a subformula and its
            polarity, adds the clauses that define a name for it, and returns that name as a literal. Visit each
            subformula once, even under an equivalence.
          - >-
            A variable is its own name, and a negation is the complement of its operand's name, taken with the polarity
            swapped. A binary node gets a fresh variable. If it is positive, the name implies the node; if negative, the
            node implies the name. Last, say that the root's name is true.
          - >-
            Keep the next fresh number and the clauses in a small class of your own. Start above the largest variable of
            the formula as it was given, before Logic.simplify. Use Polarity's flip, and List's prepend, since append
            copies the list.

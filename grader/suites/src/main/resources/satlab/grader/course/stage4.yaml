title: Formulas of any shape
elective: true
files:
  satlab.logic.Logic:
    module: formula
    suite: satlab.suites.stage4.LogicTest
    exercises:
      not:
        hint: There are three cases. Use instanceof to ask whether the operand is a Prop.Constant or a Prop.Not.
      and:
        hint: Which constant leaves a conjunction as it is, and which decides it? Either operand may be one.
      or:
        hint: It mirrors and, with the two constants changing places.
      implies:
        hint: >-
          Write out the four cases of one constant operand. One of them needs a negation: which of your methods makes
          one safely?
      iff:
        hint: Agreeing with true is being true. What is agreeing with false? Keep the connective when neither is constant.
      simplify:
        hint: Work from the leaves up. Once the operands are simplified, what do the smart constructors promise?
      propVariables:
        hint: Recurse, with one case for each kind of node. A negation changes nothing here.
      eval:
        hint: Recurse, and switch on the connective. An implication is false in just one of its four cases.
      satisfiable:
        hint: Stage 1 gives you a lazy stream of interpretations, and a stream can find its first match.
      valid:
        hint: What would a model of the formula's negation be?
      polarities:
        hint: >-
          Write a helper that also takes the position and the polarity of the subformula that it is looking at, and
          work both out for each operand on the way down.
  satlab.logic.Tseitin:
    module: formula
    suite: satlab.suites.stage4.TseitinTest
    exercises:
      toCnf:
        hint: >-
          Simplify first, so that no constant is left inside. Then write a helper that takes a subformula and its
          polarity, adds the clauses that define a name for it, and returns that name as a literal. Visit each
          subformula once, even under an equivalence.

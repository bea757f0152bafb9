title: DPLL with an undo trail
elective: true
files:
  satlab.dpll.Trail:
    module: solver
    suite: satlab.suites.stage5.TrailTest
    exercises:
      trail:
        methods: [push, checkpoint, revert]
        hint: The actions form a stack. Which one number says how the stack stood at some moment?
  satlab.dpll.VarSet:
    module: solver
    suite: satlab.suites.stage5.VarSetTest
    exercises:
      varSet:
        methods: [contains, add, remove, pick]
        hint: >-
          Keep the members side by side in one array, and each member's place in another. Their order does not matter,
          so what can fill the gap that a removal leaves?
  satlab.dpll.SortedLists:
    module: solver
    suite: satlab.suites.stage5.SortedListsTest
    exercises:
      intersects:
        hint: >-
          Compare the two heads. Can the smaller one occur anywhere in the other list? On a Vavr List, head and tail
          take constant time, but get does not.
  satlab.dpll.ClauseStore:
    module: solver
    suite: satlab.suites.stage5.ClauseStoreTest
    exercises:
      clauseStore:
        methods: [add, size, get, occurrences]
        hint: >-
          A clause is always true when its literals meet their own complements. Record the occurrences when a clause is
          added, in an array that is indexed by literal.
  satlab.dpll.Dpll:
    module: solver
    suite: satlab.suites.stage5.DpllTest
    exercises:
      search:
        hint: >-
          Give every change to the state one way in, a helper that pushes its own undo, and backtracking cannot forget
          anything. A clause can turn unit only when one of its literals turns false: which list names those clauses?
      solveProp:
        hint: Convert, solve, and then think about which of the model's variables the caller has never heard of.

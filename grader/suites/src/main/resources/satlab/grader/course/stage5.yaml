title: DPLL with an undo trail
elective: true
files:
  satlab.dpll.Trail:
    module: solver
    suite: satlab.suites.stage5.TrailTest
    exercises:
      trail:
        methods: [push, checkpoint, revert]
        hints:
          - The actions form a stack. Which one number says how the stack stood at some moment?
          - >-
            A checkpoint is the height of the stack. To revert, take actions off the top and run each, until the stack
            has that height again.
          - A java.util.ArrayDeque of Runnable has push, pop and size, each in constant time.
  satlab.dpll.VarSet:
    module: solver
    suite: satlab.suites.stage5.VarSetTest
    exercises:
      varSet:
        methods: [contains, add, remove, pick]
        hints:
          - >-
            Keep the members side by side in one array, and each member's place in another. Their order does not matter,
            so what can fill the gap that a removal leaves?
          - >-
            Move the last member into the gap, and record its new place. Take care when the member that goes is itself
            the last.
          - >-
            Use two GrowableArrays, through get and set, and a count. Choose a default place that no member can have.
            pick returns Option.none or Option.some.
  satlab.dpll.SortedLists:
    module: solver
    suite: satlab.suites.stage5.SortedListsTest
    exercises:
      intersects:
        hints:
          - >-
            Compare the two heads. Can the smaller one occur anywhere in the other list? On a Vavr List, head and tail
            take constant time, but get does not.
          - >-
            If the heads are equal, you are done. If not, drop the smaller one and go on, until a list is empty. Use a
            loop, as the lists can be long.
          - Use List's isEmpty, head and tail. Compare two Integers with compareTo or as ints, never with ==.
  satlab.dpll.ClauseStore:
    module: solver
    suite: satlab.suites.stage5.ClauseStoreTest
    exercises:
      clauseStore:
        methods: [add, size, get, occurrences]
        hints:
          - >-
            A clause is always true when its literals meet their own complements. Record the occurrences when a clause
            is added, in an array that is indexed by literal.
          - >-
            Negating a sorted list leaves it sorted backwards, so turn it round before you call intersects. A clause
            that is dropped gets no number and no occurrences.
          - >-
            Use toList, map and reverse. Keep the clauses in an ArrayList, and the occurrences in a GrowableArray of
            Vavr Lists, which grow cheaply with prepend.
  satlab.dpll.Dpll:
    module: solver
    suite: satlab.suites.stage5.DpllTest
    exercises:
      search:
        hints:
          - >-
            Give every change to the state one way in, a helper that pushes its own undo, and backtracking cannot forget
            anything. A clause can turn unit only when one of its literals turns false: which list names those clauses?
          - >-
            For each clause, keep whether it is open and how many of its literals are not false. For each literal, keep
            how many open clauses hold it. Assuming a literal closes the clauses that hold it, and shortens those that
            hold its complement.
          - >-
            Use ClauseStore's occurrences for both walks, a queue for new units, and a VarSet for variables that may
            have become pure. Take Trail's checkpoint before a decision. At a conflict, empty the queue and revert. Push
            the observer's retracted on the trail too.
      solveProp:
        hints:
          - Convert, solve, and then think about which of the model's variables the caller has never heard of.
          - >-
            The conversion adds fresh variables. Keep only the literals whose variable is in the formula that you were
            given.
          - >-
            Use Tseitin.toCnf, TreeSet.ofAll and solve. Then use Option's map, and filter the model with the help of
            Logic.propVariables.

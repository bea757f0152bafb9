title: Resolution, clause learning and 3-colouring
files:
  satlab.solver.Solver:
    module: solver
    suite: satlab.suites.stage3.SolverTest
    exercises:
      resolve:
        hints:
          - Remove first, then join. Each clause loses one literal, and not the same one.
          - >-
            First ask whether the second clause holds the complement; if not, it is the result. Otherwise the first
            clause loses the literal, and the second loses the complement. Removing both after the join can remove too
            much.
          - Use Clause's contains, then remove on each set of literals, and addAll or union to join them.
      learn:
        hints:
          - >-
            It is a fold over the actions, in the order given. When a Unit has nothing to do with the clause so far,
            which argument of resolve comes back?
          - >-
            Carry the clause so far, starting from the conflict. A Unit resolves its own clause with the clause so far,
            on its literal. Any other action leaves the clause as it is.
          - >-
            Use List's foldLeft, and instanceof to pick out an Action.Unit. The clause so far is the last argument of
            resolve.
      satisfy:
        hints:
          - >-
            Follow the five numbered steps to the letter. At a conflict the current clause is empty, so it tells learn
            nothing: what does the extended formula keep beside it?
          - >-
            One loop, with the history as its only state. At a conflict, look up the empty clause in the newest formula:
            its value is the original to learn from. Go back to step 1 after a backtrack, after pure literals and after
            a decision.
          - >-
            TreeMap's get with an empty Clause finds the conflict. List's map turns steps into actions for learn. For
            the model, flatMap the actions with assumed, and collect them with TreeSet.ofAll.
  satlab.solver.ThreeColoring:
    module: solver
    suite: satlab.suites.stage3.ThreeColoringTest
    exercises:
      encode:
        hints:
          - >-
            "Not both a and b" is the clause {-a, -b}. Write one helper for a node and one for an edge, and remember the
            nodes that no edge touches.
          - >-
            A node gives four clauses: one with its three variables, and one for each pair of colours. An edge gives
            three, one for each colour. A third helper can turn a node and a colour into a variable.
          - Use flatMap on the graph's nodes and on its edges, and join the two sets with addAll or union.
      decode:
        hints:
          - Go through the graph's nodes, and ask which of each node's three variables is in the interpretation.
          - >-
            Start from an empty map and add one entry for each node. Do not start from the interpretation: it holds
            negative literals too.
          - Use foldLeft over the nodes with TreeMap's put, and the interpretation's contains to choose the colour.
      stress:
        methods: []
        calls: [satisfy, encode, decode]
        judges: satisfy
        hints:
          - >-
            There is nothing to write. If the other exercises pass and this runs out of steps, check that satisfy keeps
            what it learns, and look for work that is repeated for every literal of every clause.
          - >-
            Look at the steps that grade shows for stages 1 and 2. An exercise that takes many times the model answer's
            steps is the one to speed up.
          - >-
            The usual causes are collecting all the literals again for each candidate in firstPureLiteral, and calling
            addAll on a small set with a large argument. Collect once, and use union or flatMap.

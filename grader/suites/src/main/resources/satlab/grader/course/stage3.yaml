title: Resolution, clause learning and 3-colouring
files:
  satlab.solver.Solver:
    module: solver
    suite: satlab.suites.stage3.SolverTest
    exercises:
      resolve:
        hint: Remove first, then join. Each clause loses one literal, and not the same one.
      learn:
        hint: >-
          It is a fold over the actions, in the order given. When a Unit has nothing to do with the clause so far,
          which argument of resolve comes back?
      satisfy:
        hint: >-
          Follow the five numbered steps to the letter. At a conflict the current clause is empty, so it tells learn
          nothing: what does the extended formula keep beside it?
  satlab.solver.ThreeColoring:
    module: solver
    suite: satlab.suites.stage3.ThreeColoringTest
    exercises:
      encode:
        hint: >-
          "Not both a and b" is the clause {-a, -b}. Write one helper for a node and one for an edge, and remember the
          nodes that no edge touches.
      decode:
        hint: Go through the graph's nodes, and ask which of each node's three variables is in the interpretation.
      stress:
        methods: []
        calls: [satisfy, encode, decode]
        judges: satisfy
        hint: >-
          There is nothing to write. If the other exercises pass and this runs out of steps, check that satisfy keeps
          what it learns, and look for work that is repeated for every literal of every clause.

# For each solution: why a mutant is still right, and the methods, sites or single mutants for which that holds.
model:
  A clause that is cut to several literals is still no unit:
    - Formula.isUnitClause
  A literal and its complement find each other, so one of them may be skipped:
    - Formula.isValidClause clause.literals().exists SKIP
    - ClauseStore.add literals.map(literal -> -literal).reverse SKIP
    - ClauseStore.add literals.map SKIP
  The empty clause is the first key:
    - Solver.satisfy current.get FIRST
    - Solver.satisfy current.get SKIP
  It never has more than three elements or levels:
    - ThreeColoring.endsDiffer
    - ThreeColoring.colorOf
    - Logic.and
    - Logic.or
    - Logic.iff
    - Tseitin.literal
    - BlocksWorld.placeOf places(block).find
    - BlocksWorld.places TreeSet.of(Puzzle.TABLE)....le.start().get(block)).addAll
    - BlocksWorld.places TreeSet.of(Puzzle.TABLE).addAll
    - BlocksWorld.state places(block).map
    - BlocksWorld.state somewhere.toList
    - BlocksWorld.state blocks.filter(other -> pl...ther).contains(block)).map
    - BlocksWorld.state places(other).contains
    - BlocksWorld.step places(block)
  The other rows and columns imply the one that is skipped:
    - Queens.encode lines(squares, square -> square / n).appendAll SKIP
    - Queens.encode straight.map SKIP
    - Queens.encode straight.appendAll SKIP
  One square is never used, and every board still has a solution:
    - Queens.lines squares.groupBy SKIP
  The count of fresh variables has some to spare:
    - Queens.encode line.size SKIP
    - BlocksWorld.atMostOne literals.size SKIP
beginner-if-else:
  Only whether the size is 0 or 1 matters:
    - Formula.isUnitClause
    - Formula.satisfiesFormula trueLiterals.size
    - ExtendedFormula.decide literals.size
    - Solver.satisfy current.size
  The empty clause is the first key:
    - Solver.satisfy current.containsKey FIRST
    - Solver.satisfy current.containsKey SKIP
    - Solver.satisfy current.get FIRST
    - Solver.satisfy current.get SKIP
  There are three colours:
    - ThreeColoring.encode loop i < 4
haskell-recursion:
  A literal and its complement find each other, so one of them may be skipped:
    - Formula.isValidClause c.literals().exists SKIP
  There are three colours:
    - ThreeColoring.pairs
    - ThreeColoring.differ
    - ThreeColoring.colour cs.tail

forbids each pair:
  loses: atMostOne
  mistake: grows with the square
  edits:
    Cardinality.atMostOne: return literals.combinations(2).map(pair -> Clause.of(-pair.head(), -pair.last()));
forbids only neighbours:
  loses: atMostOne
  mistake: two neighbours
  under: 1
  edits:
    Cardinality.atMostOne: {".prepend(Clause.of(-seen, fresh))": ""}
asks for exactly one:
  loses: atMostOne
  mistake: includes none
  edits:
    Cardinality.atMostOne:
      return clauses;: return clauses.prepend(new Clause(io.vavr.collection.TreeSet.ofAll(literals)));
takes literals for variables:
  loses: atMostOne
  mistake: keep each literal
  edits:
    Cardinality.atMostOne: {"List<Clause> clauses =": "literals = literals.map(Math::abs); List<Clause> clauses ="}
guards the diagonals of one direction:
  loses: queens
  mistake: run two ways
  under: 1
  edits:
    Queens.encode: {square / n - square % n: square / n + square % n}
skips the shortest diagonals:
  loses: queens
  mistake: short ones count
  edits:
    Queens.encode: {straight.appendAll(diagonal): straight.appendAll(diagonal.filter(one -> one.size() > 2))}
gives every line the same fresh variables:
  loses: queens
  mistake: share a fresh variable
  edits:
    Queens.encode: {firstFresh += line.size();: ""}
counts columns from 1:
  loses: queens
  edits:
    Queens.decode: {square % n: square % n + 1}
places the queens without the solver:
  loses: queens
  under: 1
  edits:
    Queens.encode: "return n == 2 || n == 3 ? TreeSet.of(Clause.of()) : TreeSet.of(Clause.of(1, 2));"
    Queens.decode: |
      return List.range(0, n).permutations().find(board -> List.range(0, n).map(row -> row + board.get(row))
              .distinct().size() == n && List.range(0, n).map(row -> row - board.get(row)).distinct().size() == n).get();
looks for a difference in one direction:
  loses: equivalence
  mistake: either way
  under: 1
  edits:
    Equivalence: {Connective.IFF: Connective.IMPLIES}
converts the two circuits apart:
  loses: equivalence
  edits:
    Equivalence.encode: |
      return TreeSet.ofAll(Tseitin.toCnf(circuits.first())).addAll(Tseitin.toCnf(new Prop.Not(circuits.second())));
returns the whole model as the input:
  loses: equivalence
  mistake: fresh variables
  edits:
    Equivalence.decode: return interpretation;
lets every block move at once:
  loses: blocksWorld
  under: 1
  edits:
    BlocksWorld: {"atMostOne(blocks.map(block -> lifted(block, time)));": ""}
lifts a block from under another:
  loses: blocksWorld
  edits:
    BlocksWorld: {place != Puzzle.TABLE: "false"}
puts two blocks on one:
  loses: blocksWorld
  mistake: must be free
  edits:
    BlocksWorld: {places(other).contains(block): "false"}
has no frame axioms:
  loses: blocksWorld
  under: 1
  edits:
    BlocksWorld: {"lifted(block, time), on(block, place, time + 1)": "on(block, place, time)"}
puts unnamed blocks on the table:
  loses: blocksWorld
  mistake: may end anywhere
  edits:
    BlocksWorld:
      puzzle.goal().forEach(: puzzle.goal().merge(puzzle.start().mapValues(place -> Puzzle.TABLE)).forEach(
lists the moves backwards:
  loses: blocksWorld
  mistake: works backwards
  edits:
    BlocksWorld.decode: {moves.reverse(): moves}
doubles the horizon:
  loses: shortestPlan
  mistake: every horizon below
  edits:
    Planner.shortestPlan: {steps++: steps = 2 * steps + 1}
gives up after one move a block:
  loses: shortestPlan
  mistake: gives up
  edits:
    Planner.shortestPlan: {"Horizon horizon =": "if (steps > puzzle.blocks()) { return List.empty(); } Horizon horizon ="}
decodes with the horizon before:
  loses: shortestPlan
  mistake: one step fewer
  edits:
    Planner.shortestPlan: {"model.get(), horizon": "model.get(), new Horizon(puzzle, Math.max(0, steps - 1))"}
takes an empty plan for none:
  loses: shortestPlan
  mistake: empty plan
  edits:
    Planner.shortestPlan: {model.isDefined(): "model.isDefined() && !reduction.decode(model.get(), horizon).isEmpty()"}

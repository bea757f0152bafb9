joins first and removes after:
  loses: resolve
  mistake: only its own literal
  edits:
    Solver.resolve: |
      return second.contains(-literal)
              ? new Clause(first.literals().addAll(second.literals()).remove(literal).remove(-literal))
              : second;
falls back on the first clause:
  loses: resolve
  mistake: falls back on the first
  edits:
    Solver.resolve: {return second;: return first;}
resolves without the complement:
  loses: resolve
  mistake: even without the complement
  edits:
    Solver.resolve: {"!second.contains(complement)": "false"}
cancels every complementary pair:
  loses: resolve
  mistake: cancels every literal
  edits:
    Solver.resolve: |
      TreeSet<Integer> all = first.literals().addAll(second.literals());
      return second.contains(-literal) ? new Clause(all.filter(one -> !all.contains(-one))) : second;
learns oldest first:
  loses: learn
  mistake: newest first
  edits:
    Solver.learn: {newestFirst.foldLeft: newestFirst.reverse().foldLeft}
stops learning at the last decision:
  loses: learn
  mistake: A Decide changes nothing
  edits:
    Solver.learn: {newestFirst.foldLeft: newestFirst.takeUntil(step -> step instanceof Action.Decide).foldLeft}
swaps the clauses that it resolves:
  loses: learn
  mistake: wrong way round
  edits:
    Solver.learn: {"unit.literal(), unit.clause(), learned": "-unit.literal(), learned, unit.clause()"}
resolves decisions away:
  loses: learn
  mistake: a decided literal
  edits:
    Solver.learn: {": learned);": ": action.assumed().map(l -> learned.without(-l)).getOrElse(learned));"}
learns from the empty clause:
  loses: satisfy
  under: 50
  mistake: start from the empty clause
  edits:
    Solver.satisfy: {learn(conflict.get(): learn(Clause.of()}
takes every conflict for the end:
  loses: satisfy
  under: 50
  mistake: gave up at its first conflict
  edits:
    Solver.satisfy: {learned.isEmpty(): "true"}
learns that not all its decisions hold:
  loses: satisfy
  mistake: learns other clauses
  edits:
    Solver.satisfy:
      "learn(conflict.get(), history.map(Step::action))": >-
        new Clause(TreeSet.ofAll(history.map(Step::action).filter(action -> action instanceof Action.Decide)
        .flatMap(Action::assumed).map(Formula::complement)))
learns a clause that does not follow:
  loses: satisfy
  mistake: learns other clauses
  edits:
    Solver.satisfy: {"backtrackToUnitClause(learned,": "backtrackToUnitClause(Clause.of(learned.literals().head()),"}
hands learn the actions oldest first:
  loses: satisfy
  edits:
    Solver.satisfy: {"conflict.get(), history": "conflict.get(), history.reverse()"}
never looks for pure literals:
  loses: satisfy
  mistake: last resort
  edits:
    Solver.satisfy: {ExtendedFormula.firstPureLiteral(current).isDefined(): "false"}
takes pure literals before units:
  loses: satisfy
  mistake: Unit clauses come before
  edits:
    Solver.satisfy: {processUnitClauses(history): processUnitClauses(ExtendedFormula.processPureLiterals(history))}
decides twice without looking for units:
  loses: satisfy
  edits:
    Solver.satisfy: {"ExtendedFormula.decide(history)": "ExtendedFormula.decide(ExtendedFormula.decide(history))"}
leaves pure literals out of the model:
  loses: satisfy
  mistake: every Unit, Pure and Decide
  edits:
    Solver.satisfy: {.flatMap(Action::assumed): .filter(one -> !(one instanceof Action.Pure)).flatMap(Action::assumed)}
returns no history when unsatisfiable:
  loses: satisfy
  mistake: returns no history
  edits:
    Solver.satisfy: {"Option.none(), history": "Option.none(), List.empty()"}
returns the history oldest first:
  loses: satisfy
  mistake: newest first
  edits:
    Solver.satisfy: {"Option.some(model), history": "Option.some(model), history.reverse()"}
forgets to keep what backtracking returns:
  loses: satisfy
  status: over-budget
  edits:
    Solver.satisfy: {history = ExtendedFormula.backtrack: ExtendedFormula.backtrack}
enumerates, and makes no history:
  loses: satisfy
  under: 1
  edits: &enumerates
    Solver.satisfy: |
      return new Result(
              Formula.interpretations(Formula.formulaVariables(formula))
                      .find(candidate -> Formula.satisfiesFormula(candidate, formula)),
              List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula))));
colours by enumeration:
  loses: stress
  under: 1
  status: over-budget
  edits: *enumerates
calls every graph uncolourable:
  loses: stress
  under: 1
  edits:
    Solver.satisfy: return new Result(Option.none(), List.empty());
lets a node have two colours:
  loses: encode
  mistake: denied two
  edits:
    ThreeColoring.oneColor: return TreeSet.of(Clause.of(10 * node + 1, 10 * node + 2, 10 * node + 3));
finds the nodes through the edges:
  loses: encode
  mistake: no edge touches
  edits:
    ThreeColoring.encode: {graph.nodes(): "graph.edges().flatMap(edge -> TreeSet.of(edge.from(), edge.to()))"}
forgets a pair of colours:
  loses: encode
  mistake: both red and blue
  edits:
    ThreeColoring.oneColor: {" Clause.of(-red, -blue),": ""}
takes each edge to run upwards:
  loses: encode
  mistake: direction means nothing
  edits:
    ThreeColoring.encode: {graph.edges(): graph.edges().filter(edge -> edge.from() < edge.to())}
decodes negative literals too:
  loses: decode
  mistake: does not have
  edits:
    ThreeColoring.decode: |
      return interpretation.foldLeft(
              TreeMap.empty(), (colors, literal) -> colors.put(literal / 10, Color.values()[Math.abs(literal) % 10 - 1]));
swaps green and blue:
  loses: decode
  mistake: green and blue
  edits:
    ThreeColoring.colorOf: |
      return interpretation.contains(10 * node + 1) ? Color.RED
              : interpretation.contains(10 * node + 2) ? Color.BLUE : Color.GREEN;
stops learning at the first pure literal:
  loses: learn
  mistake: A Pure changes nothing
  edits:
    Solver.learn: {newestFirst.foldLeft: newestFirst.takeUntil(step -> step instanceof Action.Pure).foldLeft}
learns from the newest two actions:
  loses: learn
  mistake: ""
  edits:
    Solver.learn: {newestFirst.foldLeft: newestFirst.take(2).foldLeft}
takes no pure literals after its first conflict:
  loses: satisfy
  mistake: last resort
  edits:
    Solver.satisfy:
      while (true): boolean conflicted = false; while (true)
      history = ExtendedFormula.backtrack: conflicted = true; history = ExtendedFormula.backtrack
      else if (: else if (!conflicted &&
gives up after 100 conflicts:
  loses: satisfy
  edits:
    Solver.satisfy:
      while (true): int conflicts = 0; while (true)
      learned.isEmpty(): learned.isEmpty() || ++conflicts > 100
passes the clause so far first:
  loses: learn
  mistake: wrong way round
  edits:
    Solver.learn: |
      return newestFirst.foldLeft(conflict, (learned, action) ->
              action instanceof Action.Unit unit ? resolve(unit.literal(), learned, unit.clause()) : learned);
resolves once:
  loses: learn
  mistake: only the newest Unit
  edits:
    Solver.learn: |
      return newestFirst.map(action -> action instanceof Action.Unit unit ? resolve(unit.literal(), unit.clause(), conflict) : conflict)
              .find(resolved -> !resolved.equals(conflict))
              .getOrElse(conflict);
denies an edge only red:
  loses: encode
  mistake: only one colour
  edits:
    ThreeColoring.encode: |
      return graph.nodes().flatMap(ThreeColoring::oneColor)
              .addAll(graph.edges().map(edge -> Clause.of(-10 * edge.from() - 1, -10 * edge.to() - 1)));
decodes the nodes from 1 up:
  loses: decode
  mistake: 1, 2, 3 and so on
  edits:
    ThreeColoring.decode: |
      return TreeSet.rangeClosed(1, graph.nodes().size()).toSortedMap(node -> node, node -> interpretation.contains(10 * node + 1)
              ? Color.RED : interpretation.contains(10 * node + 2) ? Color.GREEN : Color.BLUE).foldLeft(TreeMap.empty(), TreeMap::put);
decodes only the ends of edges:
  loses: decode
  mistake: no edge touches
  edits:
    ThreeColoring.decode: |
      return graph.edges().flatMap(edge -> TreeSet.of(edge.from(), edge.to()))
              .foldLeft(TreeMap.empty(), (colors, node) -> colors.put(node, colorOf(node, interpretation)));
makes the other variables true:
  loses: satisfy
  mistake: no step assumed
  edits:
    Solver.satisfy:
      Option.some(model): Option.some(model.addAll(Formula.formulaVariables(formula).reject(one -> model.contains(-one))))
a conflict is a success:
  loses: satisfy
  mistake: satisfiable at a conflict
  edits:
    Solver.satisfy: {"current.isEmpty()": "Formula.formulaLiterals(ExtendedFormula.baseFormula(current)).isEmpty()"}
the model is variables:
  loses: satisfy
  mistake: each with its sign
  edits:
    Solver.satisfy: {Option.some(model): Option.some(model.map(Formula::literalVariable))}
numbers the colours from 4:
  loses: encode
  mistake: in its own way
  edits:
    ThreeColoring.variable: return 10 * node + color.ordinal() + 4;
backtracks with != on Integers:
  loses: satisfy
  mistake: large numbers
  edits:
    ExtendedFormula.reduce: |
      Integer lost = -step.action().assumed().getOrElse(0);
      return new Clause(clause.literals().filter(literal -> literal != lost));

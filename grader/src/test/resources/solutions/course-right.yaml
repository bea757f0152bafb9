# Right answers to stages 1 to 3. Each must keep all 300 points, so each also keeps the rules.

# The first thing that comes to mind everywhere.
plain and unoptimised:
  edits:
    Formula.formulaLiterals: |
      return formula.foldLeft(TreeSet.<Integer>empty(), (all, clause) -> all.addAll(clause.literals()));
    Formula.isPureLiteral: return !formulaLiterals(formula).contains(complement(literal));
    ExtendedFormula.firstPureLiteral: |
      return promote(Formula::formulaLiterals).apply(extended)
              .filter(literal -> promote(formula -> Formula.isPureLiteral(literal, formula)).apply(extended))
              .headOption();
    ExtendedFormula.firstUnitClause: |
      return baseFormula(extended).filter(Formula::isUnitClause).headOption()
              .map(unit -> new Action.Unit(unit.literals().head(), extended.get(unit).get()));
    ExtendedFormula.eliminate: |
      return extended.filter((clause, original) -> !clause.literals().contains(literal))
              .mapKeys(clause -> new Clause(clause.literals().filter(other -> other != -literal)));

keeps the other original:
  edits:
    ExtendedFormula.eliminate: |
      return extended.foldLeft(TreeMap.<Clause, Clause>empty(), (kept, entry) -> {
          Clause current = entry._1.without(-literal);
          return entry._1.contains(literal) || kept.containsKey(current) ? kept : kept.put(current, entry._2);
      });
    ExtendedFormula.backtrackToUnitClause:
      "step.formula().put(current, clause)": "step.formula().merge(TreeMap.of(current, clause), (old, learned) -> old)"

edits the map in place and keeps the shorter original:
  edits:
    ExtendedFormula.eliminate: |
      return extended.foldLeft(extended, (result, entry) -> {
          if (entry._1.contains(literal)) {
              return result.remove(entry._1);
          }
          if (!entry._1.contains(-literal)) {
              return result;
          }
          Clause current = entry._1.without(-literal);
          Clause rival = result.getOrElse(current, entry._2);
          boolean shorter = rival.literals().size() < entry._2.literals().size();
          return result.remove(entry._1).put(current, shorter ? rival : entry._2);
      });

recursion wherever it is allowed:
  edits:
    ExtendedFormula.repeat: |
      Option<? extends Action> found = next.apply(history.head().formula());
      return found.isEmpty() ? history : repeat(process(history, found.get()), next);
    Solver.satisfy: return run(List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula))));
    Solver: |
      private static Result run(List<Step> start) {
          List<Step> steps = ExtendedFormula.processUnitClauses(start);
          if (steps.head().formula().isEmpty()) {
              return new Result(Option.some(TreeSet.ofAll(steps.flatMap(step -> step.action().assumed()))), steps);
          }
          if (steps.head().formula().head()._1.isEmpty()) {
              Clause learned = learn(steps.head().formula().head()._2, steps.map(Step::action));
              return learned.isEmpty()
                      ? new Result(Option.none(), steps)
                      : run(ExtendedFormula.backtrackToUnitClause(learned, steps));
          }
          List<Step> purified = ExtendedFormula.processPureLiterals(steps);
          return run(purified.size() > steps.size() ? purified : ExtendedFormula.decide(steps));
      }

folds for everything:
  edits:
    Formula.clauseVariables: |
      return clause.literals().foldLeft(TreeSet.<Integer>empty(), (all, one) -> all.add(literalVariable(one)));
    Formula.isValidClause: return clause.literals().foldLeft(false, (valid, one) -> valid || clause.contains(-one));
    Formula.isValidFormula: return formula.foldLeft(true, (valid, clause) -> valid && isValidClause(clause));
    Formula.interpretations: |
      return variables.foldRight(
              Stream.of(TreeSet.<Integer>empty()),
              (variable, rest) -> rest.map(one -> one.add(-variable)).appendAll(rest.map(one -> one.add(variable))));
    ExtendedFormula.backtrackToUnitClause: |
      return history.foldRight(io.vavr.Tuple.of(List.<Step>empty(), clause), (step, state) -> {
          if (state._1.nonEmpty() && Formula.isUnitClause(state._2)) {
              return state;
          }
          Clause left = reduce(state._2, step);
          return io.vavr.Tuple.of(state._1.prepend(new Step(step.action(), step.formula().put(left, clause))), left);
      })._1;

counts in binary:
  edits:
    Formula.literalVariable: "return literal < 0 ? -literal : literal;"
    Formula.complement: return ~literal + 1;
    Formula.isNegative: return literal >>> 31 == 1;
    Formula.isPositive: return !isNegative(literal);
    Formula.interpretations: |
      return Stream.range(0L, 1L << variables.size()).map(bits -> variables.map(
              variable -> (bits >> variables.count(other -> other < variable) & 1) == 1 ? variable : -variable));
    Formula.isSatisfiable: |
      return interpretations(formulaVariables(formula)).filter(one -> satisfiesFormula(one, formula)).nonEmpty();

set algebra, with diff and intersect:
  edits:
    Formula.formulaLiterals: |
      return formula.foldLeft(TreeSet.<Integer>empty(), (all, clause) -> all.union(clause.literals()));
    Formula.formulaVariables: return formulaLiterals(formula).map(Math::abs);
    Formula.isValidClause: return clause.literals().intersect(clause.literals().map(Formula::complement)).nonEmpty();
    Formula.satisfiesFormula: |
      return formula.filter(clause -> clause.literals().intersect(interpretation).isEmpty()).isEmpty();
    Solver.resolve: |
      TreeSet<Integer> rest = second.literals().diff(TreeSet.of(-literal));
      return rest.size() == second.literals().size()
              ? second
              : new Clause(first.literals().diff(TreeSet.of(literal)).union(rest));

sets and maps in descending order:
  edits:
    Formula.clauseVariables: |
      return clause.literals().map(java.util.Comparator.<Integer>reverseOrder(), Formula::literalVariable);
    Formula.interpretations:
      TreeSet.<Integer>empty(): TreeSet.<Integer>empty(java.util.Comparator.reverseOrder())
    ThreeColoring.encode: |
      return TreeSet.<Clause>empty(java.util.Comparator.reverseOrder())
              .addAll(graph.nodes().flatMap(ThreeColoring::oneColor))
              .addAll(graph.edges().flatMap(ThreeColoring::endsDiffer));
    ThreeColoring.decode:
      TreeMap.empty(): TreeMap.<Integer, Color>empty(java.util.Comparator.reverseOrder())

loops wherever they are allowed:
  edits:
    Formula.isUnitClause: |
      int count = 0;
      for (int literal : clause.literals()) {
          count++;
      }
      return count == 1;
    ThreeColoring.encode: |
      TreeSet<Clause> clauses = TreeSet.empty();
      for (int node : graph.nodes()) {
          clauses = clauses.add(Clause.of(10 * node + 1, 10 * node + 2, 10 * node + 3));
          for (int i = 1; i <= 3; i++) {
              clauses = clauses.add(Clause.of(-10 * node - i, -10 * node - (i % 3 + 1)));
          }
      }
      for (Edge edge : graph.edges()) {
          for (int i = 1; i <= 3; i++) {
              clauses = clauses.add(Clause.of(-10 * edge.from() - i, -10 * edge.to() - i));
          }
      }
      return clauses;
    ThreeColoring.decode: |
      TreeMap<Integer, Color> colors = TreeMap.empty();
      for (int literal : interpretation) {
          if (literal > 0) {
              colors = colors.put(literal / 10, Color.values()[literal % 10 - 1]);
          }
      }
      return colors;

anonymous classes and a record:
  edits:
    ExtendedFormula.promote: |
      return new Function<TreeMap<Clause, Clause>, A>() {
          @Override
          public A apply(TreeMap<Clause, Clause> extended) {
              return function.apply(baseFormula(extended));
          }
      };
    ExtendedFormula.backtrackToUnitClause: |
      return history.reverse().foldLeft(new Cut(List.empty(), clause), (cut, step) -> cut.then(step, clause)).kept();
    ExtendedFormula: |
      private record Cut(List<Step> kept, Clause left) {
          Cut then(Step step, Clause original) {
              if (kept.nonEmpty() && left.literals().size() == 1) {
                  return this;
              }
              Clause next = reduce(left, step);
              return new Cut(kept.prepend(new Step(step.action(), step.formula().put(next, original))), next);
          }
      }

indexes, and recomputes what it needs:
  edits:
    ExtendedFormula.promote: return function.compose(ExtendedFormula::baseFormula);
    ExtendedFormula.backtrackToUnitClause: |
      Function<Integer, Clause> at = index -> history.drop(index).foldLeft(clause, ExtendedFormula::reduce);
      int oldest = List.range(0, history.size()).findLast(index -> Formula.isUnitClause(at.apply(index))).getOrElse(0);
      return List.range(oldest, history.size()).map(index ->
              new Step(history.get(index).action(), history.get(index).formula().put(at.apply(index), clause)));
    Solver.learn: |
      return newestFirst.filter(Action.Unit.class::isInstance).map(Action.Unit.class::cast).reverse()
              .foldRight(conflict, (unit, learned) -> resolve(unit.literal(), unit.clause(), learned));

debugging output left in:
  edits:
    Formula.isSatisfiable: {return: 'System.out.println("trying " + formula); return'}
    ExtendedFormula.process: {int literal =: 'System.err.println("step: " + action); int literal ='}
    Solver.satisfy: {"if (learned.isEmpty())": 'System.out.printf("learned %s%n", learned); if (learned.isEmpty())'}

# Each addAll copies the literals so far, and isPureLiteral does that for every literal.
adds all the literals to each clause:
  edits:
    Formula.formulaLiterals: return formula.foldLeft(TreeSet.<Integer>empty(), (all, c) -> c.literals().addAll(all));
    Formula.isPureLiteral: return !formulaLiterals(formula).contains(complement(literal));
    ExtendedFormula.firstPureLiteral: |
      return promote(Formula::formulaLiterals).apply(extended)
              .filter(literal -> promote(formula -> Formula.isPureLiteral(literal, formula)).apply(extended))
              .headOption();

promotes onto the originals:
  loses: promote
  mistake: Only the current clauses
  edits:
    ExtendedFormula.promote: {baseFormula(extended): TreeSet.ofAll(extended.values())}
leaves the complement in:
  loses: eliminate
  mistake: complement is now false
  edits:
    ExtendedFormula.eliminate: return extended.filterKeys(clause -> !clause.contains(literal));
drops clauses that become empty:
  loses: eliminate
  mistake: must stay
  edits:
    ExtendedFormula.eliminate: {"(literal)));": "(literal))).filterKeys(clause -> !clause.isEmpty());"}
shrinks the originals too:
  loses: eliminate
  mistake: out of the originals too
  edits:
    ExtendedFormula.eliminate: {"(literal)));": "(literal))).mapValues(clause -> clause.without(-literal));"}
takes the former key for the original:
  loses: eliminate
  mistake: the new original
  edits:
    ExtendedFormula.eliminate: {extended.filterKeys: extendFormula(baseFormula(extended)).filterKeys}
looks for the literal in the originals:
  loses: eliminate
  mistake: literal in the originals
  edits:
    ExtendedFormula.eliminate: {filterKeys: filterValues}
keeps a clause that has both signs:
  loses: eliminate
  mistake: both the literal and its complement
  edits:
    ExtendedFormula.eliminate: {"!clause.contains(literal)": clause.contains(-literal) || !clause.contains(literal)}
the pure literal with the smallest variable:
  loses: firstPureLiteral
  mistake: natural order
  edits:
    ExtendedFormula.firstPureLiteral: {literals.find(: literals.filter(, "formula));": "formula)).minBy(l -> Math.abs(l));"}
pure in the originals:
  loses: firstPureLiteral
  mistake: pure in the originals
  edits:
    ExtendedFormula.firstPureLiteral: {"literal, formula": "literal, TreeSet.ofAll(extended.values())"}
only variables can be pure:
  loses: firstPureLiteral
  mistake: only the variables
  edits:
    ExtendedFormula.firstPureLiteral: {literals.find(: literals.map(Formula::literalVariable).find(}
the first pure literal of the first clause that has one:
  loses: firstPureLiteral
  mistake: whole formula
  edits:
    ExtendedFormula.firstPureLiteral: {literals.find(: "extended.keysIterator().flatMap(Clause::literals).find("}
a Unit holds the current clause:
  loses: firstUnitClause
  mistake: original clause
  edits:
    ExtendedFormula.firstUnitClause: {entry._2: entry._1}
looks for units among the originals:
  loses: firstUnitClause
  mistake: Only the current clauses
  edits:
    ExtendedFormula.firstUnitClause: {isUnitClause(entry._1): isUnitClause(entry._2), entry._1.literals(): entry._2.literals()}
takes the literal from the original:
  loses: firstUnitClause
  mistake: literal from the original
  edits:
    ExtendedFormula.firstUnitClause: {entry._1.literals(): entry._2.literals()}
decides the smallest variable:
  loses: decide
  mistake: natural order
  edits:
    ExtendedFormula.smallestLiteral: {headOption(): minBy(literal -> Math.abs(literal))}
decides until nothing is left:
  loses: decide
  mistake: again and again
  edits:
    ExtendedFormula.decide: return repeat(history, extended -> smallestLiteral(extended).map(Action.Decide::new));
decides from the first clause, which may be empty:
  loses: decide
  mistake: only at the first clause
  edits:
    ExtendedFormula.smallestLiteral: return extended.headOption().flatMap(entry -> entry._1.literals().headOption());
appends new steps:
  loses: decide
  mistake: newest first
  edits:
    ExtendedFormula.process: {history.prepend: history.append}
forgets the older steps:
  loses: decide
  mistake: on top of the history
  edits:
    ExtendedFormula.process: {history.prepend: List.of}
records the formula before the action:
  loses: decide
  mistake: not the one before
  edits:
    ExtendedFormula.process: {"eliminate(literal, newest)": newest}
one pure literal only:
  loses: processPureLiterals
  mistake: Look again
  edits:
    ExtendedFormula.processPureLiterals: |
      return firstPureLiteral(history.head().formula()).fold(() -> history, pure -> process(history, new Action.Pure(pure)));
lists the pure literals once:
  loses: processPureLiterals
  mistake: at the start
  edits:
    ExtendedFormula.processPureLiterals: |
      TreeSet<Clause> start = baseFormula(history.head().formula());
      return firstPureLiteral(history.head().formula()).isEmpty() ? history : Formula.formulaLiterals(start)
              .filter(literal -> Formula.isPureLiteral(literal, start))
              .foldLeft(history, (steps, pure) -> process(steps, new Action.Pure(pure)));
records a pure literal as a decision:
  loses: processPureLiterals
  mistake: as a Decide
  edits:
    ExtendedFormula.processPureLiterals: {Action.Pure: Action.Decide}
stops at the empty clause:
  loses: processUnitClauses
  mistake: does not end
  edits:
    ExtendedFormula.processUnitClauses:
      ExtendedFormula::firstUnitClause: "e -> e.containsKey(Clause.of()) ? Option.none() : firstUnitClause(e)"
keeps reading the oldest step:
  loses: processUnitClauses
  status: over-budget
  edits:
    ExtendedFormula.process: {history.head(): history.last()}
    ExtendedFormula.repeat: {history.head(): history.last()}
    ExtendedFormula.decide: {history.head(): history.last()}
backtracks to the newest step with a unit:
  loses: backtrackToUnitClause
  mistake: oldest of them
  edits:
    ExtendedFormula.backtrackToUnitClause: {indexWhere: lastIndexWhere}
cuts the step that makes the unit:
  loses: backtrackToUnitClause
  mistake: is kept
  edits:
    ExtendedFormula.backtrackToUnitClause: {" + 1)": )}
adds the clause to the newest step only:
  loses: backtrackToUnitClause
  mistake: Every step
  edits:
    ExtendedFormula.backtrackToUnitClause:
      "step.formula().put(current, clause)": "Formula.isUnitClause(current) ? step.formula().put(current, clause) : step.formula()"
adds the clause unreduced:
  loses: backtrackToUnitClause
  mistake: leave it
  edits:
    ExtendedFormula.backtrackToUnitClause: {"put(current, clause)": "put(clause, clause)"}
makes the reduced clause its own original:
  loses: backtrackToUnitClause
  mistake: whole clause
  edits:
    ExtendedFormula.backtrackToUnitClause: {"put(current, clause)": "put(current, current)"}
returns the kept steps oldest first:
  loses: backtrackToUnitClause
  mistake: newest first
  edits:
    ExtendedFormula.backtrackToUnitClause: {" .reverse();": ;}
only decisions shorten the clause:
  loses: backtrackToUnitClause
  mistake: only at a Decide
  edits:
    ExtendedFormula.reduce: {.assumed(): .assumed().filter(literal -> step.action() instanceof Action.Decide)}
stops after 7 units:
  loses: processUnitClauses
  mistake: longer input
  edits:
    ExtendedFormula.processUnitClauses: |
      for (int added = 0; added < 7; added++) {
          Option<? extends Action> action = firstUnitClause(history.head().formula());
          if (action.isEmpty()) {
              break;
          }
          history = process(history, action.get());
      }
      return history;
stops after 100 pure literals:
  loses: processPureLiterals
  mistake: longer input
  edits:
    ExtendedFormula.processPureLiterals: |
      for (int added = 0; added < 100; added++) {
          Option<? extends Action> action = firstPureLiteral(history.head().formula()).map(Action.Pure::new);
          if (action.isEmpty()) {
              break;
          }
          history = process(history, action.get());
      }
      return history;
finds the smallest unit from a start of 9999:
  loses: firstUnitClause
  mistake: large numbers
  edits:
    ExtendedFormula.firstUnitClause: |
      int least = extended.keySet().filter(Formula::isUnitClause)
              .foldLeft(9999, (soFar, unit) -> Math.min(soFar, unit.literals().head()));
      return extended.get(Clause.of(least)).map(original -> new Action.Unit(least, original));
takes the unit with the smallest original:
  loses: firstUnitClause
  mistake: whose original is smallest
  edits:
    ExtendedFormula.firstUnitClause:
      "extended.find(entry -> Formula.isUnitClause(entry._1))": >-
        extended.filterKeys(Formula::isUnitClause).minBy((io.vavr.Tuple2<Clause, Clause> entry) -> entry._2)
takes the last pure literal:
  loses: firstPureLiteral
  mistake: largest pure literal
  edits:
    ExtendedFormula.firstPureLiteral: {literals.find(: literals.findLast(}
takes the first pure literal in hash order:
  loses: firstPureLiteral
  edits:
    ExtendedFormula.firstPureLiteral: {literals.find(: literals.toSet().find(}
drops the clauses that the learned one subsumes:
  loses: backtrackToUnitClause
  mistake: ""
  edits:
    ExtendedFormula.backtrackToUnitClause:
      step.formula().put(: step.formula().filterKeys(old -> !old.literals().containsAll(current.literals())).put(
never ends on a formula of over 50 clauses:
  loses: processUnitClauses
  status: over-budget
  edits:
    ExtendedFormula.processUnitClauses: |
      while (history.head().formula().size() > 50) {
          history = repeat(history, extended -> Option.none());
      }
      return repeat(history, ExtendedFormula::firstUnitClause);
promotes onto keys and values:
  loses: promote
  mistake: as well as
  edits:
    ExtendedFormula.promote: |
      return extended -> function.apply(baseFormula(extended).addAll(extended.values()));
promotes without the empty clause:
  loses: promote
  mistake: leaves out an empty
  edits:
    ExtendedFormula.promote: |
      return extended -> function.apply(baseFormula(extended).reject(Clause::isEmpty));
keeps the satisfied clauses:
  loses: eliminate
  mistake: keeps the clauses that hold
  edits:
    ExtendedFormula.eliminate: |
      return extended.mapKeys(clause -> clause.without(-literal));
throws the elimination away:
  loses: eliminate
  mistake: unchanged
  edits:
    ExtendedFormula.eliminate: |
      extended.filterKeys(clause -> !clause.contains(literal)).mapKeys(clause -> clause.without(-literal));
      return extended;
takes the unit with the smallest variable:
  loses: firstUnitClause
  mistake: natural order
  edits:
    ExtendedFormula.firstUnitClause: |
      return extended.filterKeys(Formula::isUnitClause)
              .minBy((io.vavr.Tuple2<Clause, Clause> entry) -> Math.abs(entry._1.literals().head()))
              .map(entry -> new Action.Unit(entry._1.literals().head(), entry._2));
decides from the oldest step:
  loses: decide
  mistake: from the oldest step
  edits:
    ExtendedFormula.decide: |
      return smallestLiteral(history.last().formula()).fold(() -> history, least -> process(history, new Action.Decide(least)));
no pure literals beside a conflict:
  loses: processPureLiterals
  mistake: does not end
  edits:
    ExtendedFormula.processPureLiterals: |
      return repeat(history, now -> now.containsKey(Clause.of()) ? Option.none() : firstPureLiteral(now).map(Action.Pure::new));
pure literals by variable:
  loses: processPureLiterals
  mistake: natural order
  edits:
    ExtendedFormula.processPureLiterals: |
      return repeat(history, now -> Formula.formulaLiterals(baseFormula(now))
              .filter(literal -> Formula.isPureLiteral(literal, baseFormula(now)))
              .minBy(literal -> Math.abs(literal))
              .map(Action.Pure::new));
one unit only:
  loses: processUnitClauses
  mistake: Look again
  edits:
    ExtendedFormula.processUnitClauses: |
      return firstUnitClause(history.head().formula()).fold(() -> history, unit -> process(history, unit));
lists the units once:
  loses: processUnitClauses
  mistake: at the start
  edits:
    ExtendedFormula.processUnitClauses: |
      return history.head().formula().filterKeys(Formula::isUnitClause)
              .foldLeft(history, (steps, unit) -> process(steps, new Action.Unit(unit._1.literals().head(), unit._2)));
rebuilds each Unit from its literal:
  loses: processUnitClauses
  mistake: original clause
  edits:
    ExtendedFormula.processUnitClauses: |
      return repeat(history, now -> firstUnitClause(now).map(unit -> new Action.Unit(unit.literal(), Clause.of(unit.literal()))));
units by variable:
  loses: processUnitClauses
  mistake: natural order
  edits:
    ExtendedFormula.processUnitClauses: |
      return repeat(history, now -> now.filterKeys(Formula::isUnitClause)
              .minBy((io.vavr.Tuple2<Clause, Clause> entry) -> Math.abs(entry._1.literals().head()))
              .map(entry -> new Action.Unit(entry._1.literals().head(), entry._2)));
eliminates the complement in a step:
  loses: processUnitClauses
  mistake: complement of the action's literal
  edits:
    ExtendedFormula.processUnitClauses: |
      return firstUnitClause(history.head().formula()).fold(() -> history, unit -> processUnitClauses(
              history.prepend(new Step(unit, eliminate(-unit.literal(), history.head().formula())))));
eliminates from the oldest formula:
  loses: decide
  mistake: from an older formula
  edits:
    ExtendedFormula.process: {history.head(): history.last()}
takes it that a unit exists:
  loses: firstUnitClause
  mistake: as get and head do
  edits:
    ExtendedFormula.firstUnitClause: |
      Clause unit = extended.keySet().filter(Formula::isUnitClause).head();
      return Option.some(new Action.Unit(unit.literals().head(), extended.get(unit).get()));
shortens the clause by the literal itself:
  loses: backtrackToUnitClause
  mistake: own literal out
  edits:
    ExtendedFormula.reduce: return step.action().assumed().map(clause::without).getOrElse(clause);
backtracking needs a step:
  loses: backtrackToUnitClause
  mistake: needs a step
  edits:
    ExtendedFormula.backtrackToUnitClause: {history.reverse(): history.tail().prepend(history.head()).reverse()}
stops after 200 steps:
  loses: processUnitClauses
  mistake: longer input
  edits:
    ExtendedFormula.repeat: |
      for (int round = 0; round < 200; round++) {
          for (Action action : next.apply(history.head().formula())) {
              history = process(history, action);
          }
      }
      return history;

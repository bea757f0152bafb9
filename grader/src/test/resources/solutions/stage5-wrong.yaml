undoes the oldest change first:
  loses: trail
  mistake: reverse of the order
  under: 1
  edits:
    Trail.revert: |
      Deque<Runnable> due = new ArrayDeque<>();
      while (undos.size() > checkpoint) {
          due.push(undos.pop());
      }
      due.forEach(Runnable::run);
undoes one change too many:
  loses: trail
  mistake: only if it was pushed after
  edits:
    Trail.revert: {undos.size() > checkpoint: "!undos.isEmpty() && undos.size() >= checkpoint"}
shares one stack between trails:
  loses: trail
  mistake: static fields
  edits:
    Trail: {private final Deque: private static final Deque}
counts the trail at each checkpoint:
  loses: trail
  status: over-budget
  edits:
    Trail.checkpoint: |
      int count = 0;
      for (Runnable undo : undos) {
          count++;
      }
      return count;
adds a member twice:
  loses: varSet
  edits:
    VarSet.add: put(variable, ++size);
forgets the place of the member that it moves:
  loses: varSet
  edits:
    VarSet.remove: {"put(members.get(size--), places.get(variable));": "members.set(places.get(variable), members.get(size--));"}
removes what it picks:
  loses: varSet
  edits:
    VarSet.pick: |
      Option<Integer> member = size == 0 ? Option.none() : Option.some(members.get(size));
      member.forEach(this::remove);
      return member;
scans for a member to pick:
  loses: varSet
  status: over-budget
  edits:
    VarSet.pick: |
      for (int variable = 1; size > 0; variable++) {
          if (contains(variable)) {
              return Option.some(variable);
          }
      }
      return Option.none();
advances the list with the greater head:
  loses: intersects
  mistake: greater head
  edits:
    SortedLists.intersects: {order < 0: order > 0}
compares heads with ==:
  loses: intersects
  mistake: two Integers with ==
  edits:
    SortedLists.intersects: {order == 0: left.head() == right.head()}
searches one list for each element of the other:
  loses: intersects
  status: over-budget
  edits:
    SortedLists.intersects: return first.exists(second::contains);
advances both lists at once:
  loses: intersects
  mistake: both heads
  edits:
    SortedLists.intersects: |
      return first.zipWith(second, Integer::equals).contains(true);
stops before the last element:
  loses: intersects
  mistake: before the last element
  edits:
    SortedLists.intersects: {"!right.isEmpty()": "!right.isEmpty() && !left.tail().isEmpty() && !right.tail().isEmpty()"}
leaves the complements descending:
  loses: clauseStore
  mistake: makes it descend
  edits:
    ClauseStore.add: {.reverse(): ""}
drops the empty clause:
  loses: clauseStore
  edits:
    ClauseStore.add: {if (SortedLists: if (clause.isEmpty() || SortedLists}
searches for occurrences:
  loses: clauseStore
  status: over-budget
  edits:
    ClauseStore.occurrences: return List.range(0, size()).filter(number -> get(number).contains(literal));
enumerates in place of DPLL:
  loses: search
  under: 1
  edits:
    Dpll.search: |
      return satlab.formula.Formula.interpretations(satlab.formula.Formula.formulaVariables(formula))
              .find(candidate -> satlab.formula.Formula.satisfiesFormula(candidate, formula));
never tries the complement:
  loses: search
  mistake: its complement tried
  edits:
    Dpll: {untried.isEmpty(): "true"}
does not reopen clauses:
  loses: search
  under: 50
  edits:
    Dpll: {"change(closed, clause, true);": "closed.set(clause, true);"}
ignores pure literals:
  loses: search
  mistake: literal is pure
  edits:
    Dpll: {"assumePureLiterals();": ""}
looks for pure literals only at the start:
  loses: search
  mistake: can make one pure
  edits:
    Dpll: {frequency.get(literal) == 0: "false"}
decides on the first free variable:
  loses: search
  mistake: Frequencies count
  edits:
    Dpll: {frequency.get(literal) > frequency.get(best): best == 0 && frequency.get(literal) > 0}
takes units only before the first decision in a small formula:
  loses: search
  mistake: unit or false
  edits:
    Dpll:
      count <= 1: count == 0 || (count == 1 && (decisions == 0 || store.size() > 100))
      "untried.push(": "decisions++; untried.push("
      "private final Observer observer;": "private final Observer observer; private int decisions;"
scans the formula for units:
  loses: search
  status: over-budget
  edits:
    Dpll:
      "int clause = units.remove();": |
        units.remove();
        int clause = 0;
        while (clause < store.size() - 1 && (closed.get(clause) || remaining.get(clause) > 1)) {
            clause++;
        }
        if (remaining.get(clause) > 1) {
            continue;
        }
tells the observer nothing:
  loses: search
  mistake: Tell the observer
  edits:
    Dpll: {this.observer = observer: this.observer = Observer.NONE}
leaves the variables of dropped clauses out:
  loses: search
  mistake: dropped clause
  edits:
    Dpll: {TreeSet.ofAll(variables): TreeSet.ofAll(variables).reject(this::isFree)}
overlooks an empty clause in the input:
  loses: search
  mistake: empty from the start
  edits:
    Dpll.search: {"new Search(formula,": "new Search(formula.reject(Clause::isEmpty),"}
finds no model of an empty store:
  loses: search
  mistake: store is empty
  edits:
    Dpll.search: {search.run(): search.store.size() > 0 && search.run()}
gives a model of variables:
  loses: search
  mistake: as it is
  edits:
    Dpll.search: {search.model(): "search.model().map(Math::abs)"}
keeps the fresh variables in a model:
  loses: solveProp
  mistake: fresh variables
  edits:
    Dpll.solveProp: return solve(TreeSet.ofAll(Tseitin.toCnf(formula)));
takes an empty model for none:
  loses: solveProp
  mistake: the empty one
  edits:
    Dpll.solveProp: {.map(model: ".filter(model -> !model.isEmpty()).map(model"}
turns None into an empty model:
  loses: solveProp
  mistake: hand the None on
  edits:
    Dpll.solveProp: {.map(model: .orElse(Option.some(TreeSet.empty())).map(model}
drops the signs of a model:
  loses: solveProp
  mistake: without their signs
  edits:
    Dpll.solveProp: {"model.filter(literal -> own.contains(Math.abs(literal)))": own}

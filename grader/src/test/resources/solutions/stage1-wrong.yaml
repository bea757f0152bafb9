negates instead of dropping the sign:
  loses: literalVariable
  under: 1
  mistake: turns the sign round
  edits: {Formula.literalVariable: return -literal;}
takes 1 for not positive:
  loses: isPositive
  mistake: leaves out 1
  edits: {Formula.isPositive: return literal > 1;}
complement always negative:
  loses: complement
  under: 1
  mistake: every literal negative
  edits: {Formula.complement: return -Math.abs(literal);}
literals lose their signs:
  loses: formulaLiterals
  mistake: keeps its sign
  edits:
    Formula.formulaLiterals: return formula.flatMap(Formula::clauseVariables);
reduces with no start value:
  loses: formulaLiterals
  status: error
  mistake: start from the empty set
  edits:
    Formula.formulaLiterals: return formula.iterator().map(Clause::literals).reduce(TreeSet::union);
variables are the positive literals:
  loses: clauseVariables
  mistake: only negated
  edits:
    Formula.clauseVariables: return clause.literals().filter(Formula::isPositive);
variables keep their signs:
  loses: formulaVariables
  mistake: no sign
  edits:
    Formula.formulaVariables: return formulaLiterals(formula);
variables run from 1 to the highest:
  loses: formulaVariables
  mistake: up to the highest
  edits:
    Formula.formulaVariables: |
      return TreeSet.rangeClosed(1, formula.flatMap(Formula::clauseVariables).max().getOrElse(0));
a pure literal must occur:
  loses: isPureLiteral
  mistake: need not occur
  edits:
    Formula.isPureLiteral: |
      return formulaLiterals(formula).contains(literal) && !formulaLiterals(formula).contains(-literal);
pure means not in the same clause as its complement:
  loses: isPureLiteral
  mistake: counts in any clause
  edits:
    Formula.isPureLiteral: return !formula.exists(clause -> clause.contains(literal) && clause.contains(-literal));
compares boxed literals by identity:
  loses: isPureLiteral
  mistake: large numbers
  edits:
    Formula.isPureLiteral: |
      Integer opposite = -literal;
      return !formulaLiterals(formula).exists(other -> other == opposite);
the empty clause is a unit:
  loses: isUnitClause
  mistake: empty clause
  edits: {Formula.isUnitClause: return clause.literals().size() <= 1;}
a unit has one variable:
  loses: isUnitClause
  mistake: one variable
  edits: {Formula.isUnitClause: return clauseVariables(clause).size() == 1;}
every literal needs its complement:
  loses: isValidClause
  mistake: not the same as every literal
  edits:
    Formula.isValidClause: {exists: forAll}
valid when the literals add up to nothing:
  loses: isValidClause
  mistake: One literal with its complement
  edits:
    Formula.isValidClause: return !clause.isEmpty() && clause.literals().sum().longValue() == 0;
one valid clause is enough:
  loses: isValidFormula
  mistake: content with one valid clause
  edits:
    Formula.isValidFormula: return formula.isEmpty() || formula.exists(Formula::isValidClause);
the empty formula is not valid:
  loses: isValidFormula
  mistake: no clauses
  edits:
    Formula.isValidFormula: {return: return !formula.isEmpty() &&}
complements in different clauses make it valid:
  loses: isValidFormula
  mistake: from different clauses
  edits:
    Formula.isValidFormula: return formula.isEmpty() || isValidClause(new Clause(formulaLiterals(formula)));
a variable left out is false:
  loses: satisfiesFormula
  mistake: neither true nor false
  edits:
    Formula.satisfiesFormula: |
      return formula.forAll(clause -> clause.literals().exists(
              literal -> literal > 0 ? interpretation.contains(literal) : !interpretation.contains(-literal)));
every literal of a clause must be true:
  loses: satisfiesFormula
  mistake: One true literal is enough
  edits:
    Formula.satisfiesFormula: return formula.forAll(clause -> interpretation.containsAll(clause.literals()));
skips the empty clause:
  loses: satisfiesFormula
  mistake: empty clause
  edits:
    Formula.satisfiesFormula: {clause ->: clause -> clause.isEmpty() ||}
no variables, no interpretations:
  loses: interpretations
  mistake: one interpretation
  edits:
    Formula.interpretations: {return variables: "return variables.isEmpty() ? Stream.empty() : variables"}
interpretations are the subsets:
  loses: interpretations
  mistake: negative literal
  edits:
    Formula.interpretations: {partial.add(-variable): partial}
builds every interpretation first:
  loses: interpretations
  status: over-budget
  mistake: before it returns the first
  edits:
    Formula.interpretations: |
      return variables.foldLeft(
              io.vavr.collection.List.of(TreeSet.<Integer>empty()),
              (all, variable) -> all.flatMap(one -> Stream.of(one.add(variable), one.add(-variable)))).toStream();
counts interpretations in an int:
  loses: interpretations
  mistake: fit in an int
  edits:
    Formula.interpretations: |
      return Stream.range(0, 1 << variables.size()).map(bits -> variables.map(
              variable -> (bits >> variables.count(other -> other < variable) & 1) == 1 ? variable : -variable));
counts for ever:
  loses: interpretations
  edits:
    Formula.interpretations: |
      return Stream.from(0L).map(bits -> variables.map(
              variable -> (bits >> variables.count(other -> other < variable) & 1) == 1 ? variable : -variable));
numbers the variables from 1:
  loses: interpretations
  mistake: need not be 1, 2, 3
  edits:
    Formula.interpretations: {variables.foldLeft: "TreeSet.rangeClosed(1, variables.size()).foldLeft"}
tries every interpretation even after a model:
  loses: isSatisfiable
  status: over-budget
  mistake: stop at the first
  edits:
    Formula.isSatisfiable: |
      return interpretations(formulaVariables(formula)).count(one -> satisfiesFormula(one, formula)) > 0;
satisfiable means valid:
  loses: isSatisfiable
  mistake: One is enough
  edits:
    Formula.isSatisfiable: {exists: forAll}
the empty formula is unsatisfiable:
  loses: isSatisfiable
  mistake: no clauses
  edits:
    Formula.isSatisfiable: {return: return !formula.isEmpty() &&}
takes -1 for not negative:
  loses: isNegative
  mistake: leaves out -1
  edits: {Formula.isNegative: return literal < -1;}
reads only the first 20 clauses:
  loses: satisfiesFormula
  mistake: longer input
  edits:
    Formula.satisfiesFormula: {formula.forAll: formula.take(20).forAll}
reads only the first 1000 clauses:
  loses: formulaLiterals
  mistake: longer input
  edits:
    Formula.formulaLiterals: {formula.flatMap: formula.take(1000).flatMap}
tries only 32 interpretations:
  loses: isSatisfiable
  edits:
    Formula.isSatisfiable: {.exists(: .take(32).exists(}
tries only the ends of each clause:
  loses: isValidFormula
  mistake: ""
  edits:
    Formula.isValidFormula: |
      return formula.forAll(clause -> !clause.isEmpty()
              && (clause.contains(-clause.literals().head()) || clause.contains(-clause.literals().last())));
keeps variables in a short:
  loses: clauseVariables
  mistake: large numbers
  edits:
    Formula.clauseVariables: return clause.literals().map(literal -> Math.abs((short) (int) literal));
finds that nothing satisfies a formula:
  loses: satisfiesFormula
  under: 1
  mistake: whatever the input
  edits: {Formula.satisfiesFormula: return false;}
tries the interpretations in hash order, and stops at 100:
  loses: isSatisfiable
  edits:
    Formula.isSatisfiable: |
      Stream<TreeSet<Integer>> all = interpretations(formulaVariables(formula));
      return all.take(200).toSet().take(100).exists(one -> satisfiesFormula(one, formula));
keeps the literals of the last clause:
  loses: formulaLiterals
  mistake: last clause
  edits:
    Formula.formulaLiterals: |
      return formula.foldLeft(TreeSet.empty(), (soFar, clause) -> clause.literals());
takes one literal from each clause:
  loses: formulaLiterals
  mistake: one literal from each
  edits:
    Formula.formulaLiterals: |
      return formula.flatMap(clause -> clause.literals().headOption());
throws the union away:
  loses: formulaLiterals
  mistake: always empty
  edits:
    Formula.formulaLiterals: |
      TreeSet<Integer> all = TreeSet.empty();
      formula.forEach(clause -> all.addAll(clause.literals()));
      return all;
a clause's variables keep their signs:
  loses: clauseVariables
  mistake: no sign
  edits:
    Formula.clauseVariables: |
      return clause.literals();
a clause's variables run from 1:
  loses: clauseVariables
  mistake: up to the highest
  edits:
    Formula.clauseVariables: |
      return TreeSet.rangeClosed(1, Math.min(999, clause.literals().map(Formula::literalVariable).max().getOrElse(0)));
a formula's variables are its positive literals:
  loses: formulaVariables
  mistake: only negated
  edits:
    Formula.formulaVariables: |
      return formulaLiterals(formula).filter(Formula::isPositive);
keeps the variables of the last clause:
  loses: formulaVariables
  mistake: last clause
  edits:
    Formula.formulaVariables: |
      return formula.foldLeft(TreeSet.empty(), (soFar, clause) -> clauseVariables(clause));
looks for the negated variable:
  loses: isPureLiteral
  mistake: negated variable
  edits:
    Formula.isPureLiteral: |
      return !formulaLiterals(formula).contains(-literalVariable(literal));
one clause without the complement is enough:
  loses: isPureLiteral
  mistake: content with one clause
  edits:
    Formula.isPureLiteral: |
      return formula.exists(clause -> !clause.contains(-literal));
pure means that the complement occurs:
  loses: isPureLiteral
  mistake: opposite
  edits:
    Formula.isPureLiteral: |
      return formula.exists(clause -> clause.contains(-literal));
any clause with a literal is a unit:
  loses: isUnitClause
  mistake: any clause that has a literal
  edits:
    Formula.isUnitClause: |
      return !clause.isEmpty();
a unit has one positive literal:
  loses: isUnitClause
  mistake: only the positive
  edits:
    Formula.isUnitClause: |
      return clause.literals().count(Formula::isPositive) == 1;
valid when both signs occur:
  loses: isValidClause
  mistake: same variable
  edits:
    Formula.isValidClause: |
      return clause.literals().exists(Formula::isPositive) && clause.literals().exists(Formula::isNegative);
looks for the complement of the first literal:
  loses: isValidClause
  mistake: of the first literal
  edits:
    Formula.isValidClause: |
      return clause.literals().headOption().exists(first -> clause.contains(-first));
the empty clause does not spoil validity:
  loses: isValidFormula
  mistake: empty clause
  edits:
    Formula.isValidFormula: |
      return formula.forAll(clause -> clause.isEmpty() || isValidClause(clause));
one satisfied clause is enough:
  loses: satisfiesFormula
  mistake: one satisfied clause
  edits:
    Formula.satisfiesFormula: |
      return formula.exists(clause -> clause.literals().exists(interpretation::contains));
satisfies by variable:
  loses: satisfiesFormula
  mistake: ignores their signs
  edits:
    Formula.satisfiesFormula: |
      return formula.forAll(clause -> clauseVariables(clause).exists(interpretation.map(Formula::literalVariable)::contains));
all true or all false:
  loses: interpretations
  mistake: the same sign
  edits:
    Formula.interpretations: |
      return Stream.of(variables, variables.map(Formula::complement)).distinct();
twice as many interpretations as variables:
  loses: interpretations
  mistake: 2 * n
  edits:
    Formula.interpretations: |
      return Stream.range(0L, 2L * variables.size()).map(bits -> variables.map(
              variable -> (bits >> variables.count(other -> other < variable) & 1) == 1 ? variable : -variable));
tries only all true:
  loses: isSatisfiable
  mistake: every variable is true
  edits:
    Formula.isSatisfiable: |
      return satisfiesFormula(formulaVariables(formula), formula);
gives signs to the literals:
  loses: isSatisfiable
  mistake: both be true
  edits:
    Formula.isSatisfiable: |
      return interpretations(formulaLiterals(formula)).exists(one -> satisfiesFormula(one, formula));
looks only for clashing units:
  loses: isSatisfiable
  mistake: only for unit clauses
  edits:
    Formula.isSatisfiable: |
      return !formula.contains(Clause.of()) && !isValidClause(new Clause(formulaLiterals(formula.filter(Formula::isUnitClause))));

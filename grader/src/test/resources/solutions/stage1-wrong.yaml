negates instead of dropping the sign:
  loses: literalVariable
  under: 1
  edits: {Formula.literalVariable: return -literal;}
takes 1 for not positive:
  loses: isPositive
  edits: {Formula.isPositive: return literal > 1;}
complement always negative:
  loses: complement
  under: 1
  edits: {Formula.complement: return -Math.abs(literal);}
literals lose their signs:
  loses: formulaLiterals
  mistake: keeps its sign
  edits:
    Formula.formulaLiterals: return formula.flatMap(Formula::clauseVariables);
reduces with no start value:
  loses: formulaLiterals
  status: error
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
  mistake: valid by itself
  edits:
    Formula.isValidFormula: return formula.isEmpty() || formula.exists(Formula::isValidClause);
the empty formula is not valid:
  loses: isValidFormula
  mistake: no clauses
  edits:
    Formula.isValidFormula: {return: return !formula.isEmpty() &&}
complements in different clauses make it valid:
  loses: isValidFormula
  mistake: valid by itself
  edits:
    Formula.isValidFormula: return formula.isEmpty() || isValidClause(new Clause(formulaLiterals(formula)));
a variable left out is false:
  loses: satisfiesFormula
  mistake: leaves out
  edits:
    Formula.satisfiesFormula: |
      return formula.forAll(clause -> clause.literals().exists(
              literal -> literal > 0 ? interpretation.contains(literal) : !interpretation.contains(-literal)));
every literal of a clause must be true:
  loses: satisfiesFormula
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
  edits:
    Formula.isSatisfiable: |
      return interpretations(formulaVariables(formula)).count(one -> satisfiesFormula(one, formula)) > 0;
satisfiable means valid:
  loses: isSatisfiable
  edits:
    Formula.isSatisfiable: {exists: forAll}
the empty formula is unsatisfiable:
  loses: isSatisfiable
  mistake: no clauses
  edits:
    Formula.isSatisfiable: {return: return !formula.isEmpty() &&}
takes -1 for not negative:
  loses: isNegative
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
  mistake: ""
  edits: {Formula.satisfiesFormula: return false;}
tries the interpretations in hash order, and stops at 100:
  loses: isSatisfiable
  edits:
    Formula.isSatisfiable: |
      Stream<TreeSet<Integer>> all = interpretations(formulaVariables(formula));
      return all.take(200).toSet().take(100).exists(one -> satisfiesFormula(one, formula));

negates a negation:
  loses: not
  mistake: negation already
  edits:
    Logic.not: |
      return operand instanceof Prop.Constant constant ? new Prop.Constant(!constant.value()) : new Prop.Not(operand);
finds constants with ==:
  loses: not
  mistake: need not be the object
  edits:
    Logic.not: |
      if (operand == Prop.TRUE || operand == Prop.FALSE) {
          return operand == Prop.TRUE ? Prop.FALSE : Prop.TRUE;
      }
      return operand instanceof Prop.Not negation ? negation.operand() : new Prop.Not(operand);
looks only at the left of a conjunction:
  loses: and
  mistake: Either operand
  under: 1
  edits:
    Logic.and: {right instanceof Prop.Constant: "false"}
compares the operands of a conjunction:
  loses: and
  status: over-budget
  edits:
    Logic.and: {if (left instanceof: "if (left.equals(right)) { return left; } if (left instanceof"}
treats a disjunction like a conjunction:
  loses: or
  edits:
    Logic.or: {"? left : right": "? right : left"}
negates the premise without the smart constructor:
  loses: implies
  mistake: negation already
  edits:
    Logic.implies: {or(not(left): "or(left instanceof Prop.Constant ? not(left) : new Prop.Not(left)"}
takes implication to be symmetric:
  loses: implies
  edits:
    Logic.implies: {"or(not(left), right)": "left instanceof Prop.Constant ? or(not(left), right) : or(not(right), left)"}
writes an equivalence as two implications:
  loses: iff
  mistake: copies its operands
  edits:
    Logic.iff: return and(implies(left, right), implies(right, left));
does not simplify under a negation:
  loses: simplify
  edits:
    Logic.simplify: {not(simplify(negation.operand())): not(negation.operand())}
gives negated variables a sign:
  loses: propVariables
  mistake: even under a negation
  edits:
    Logic: {"addVariables(negation.operand(), found)": "found.addAll(propVariables(negation.operand()).map(n -> -n))"}
simplifies before it collects variables:
  loses: propVariables
  edits:
    Logic.propVariables: {addVariables(formula: addVariables(simplify(formula)}
takes a variable left out to be true:
  loses: eval
  mistake: leaves out is false
  edits:
    Logic.eval: {interpretation.contains(variable.number()): "!interpretation.contains(-variable.number())"}
evaluates an implication backwards:
  loses: eval
  under: 25
  edits:
    Logic.eval: {"!left || right": "left || !right"}
finds no model without variables:
  loses: satisfiable
  mistake: the empty one
  edits:
    Logic.satisfiable: {"-> eval(": "-> !candidate.isEmpty() && eval("}
lists every interpretation first:
  loses: satisfiable
  status: over-budget
  edits:
    Logic.satisfiable:
      .find(: ".reduceOption((kept, one) -> eval(kept, formula) ? kept : one).filter("
confuses valid with satisfiable:
  loses: valid
  mistake: not under some
  under: 1
  edits:
    Logic.valid: return satisfiable(formula).isDefined();
finds nothing valid:
  loses: valid
  under: 1
  edits:
    Logic.valid: return false;
keeps the polarity of a premise:
  loses: polarities
  mistake: left of each implication
  edits:
    Logic: {"? right.flip() : right": "? right : right"}
makes every negated formula negative:
  loses: polarities
  edits:
    Logic: {"polarity.flip(), found": "Polarity.NEGATIVE, found"}
ignores equivalences in polarities:
  loses: polarities
  mistake: however deep
  edits:
    Logic: {"? Polarity.BOTH : polarity": "? polarity : polarity"}
finds subformulas with ==:
  loses: polarities
  mistake: with equals
  edits:
    Logic: {formula.equals(part): formula == part}
defines every name both ways:
  loses: toCnf
  mistake: only the direction
  edits:
    Tseitin: {polarity != Polarity.NEGATIVE: "true", polarity != Polarity.POSITIVE: "true"}
defines every name as positive:
  loses: toCnf
  under: 30
  edits:
    Tseitin: {polarity != Polarity.NEGATIVE: "true", polarity != Polarity.POSITIVE: "false"}
defines names one way inside an equivalence:
  loses: toCnf
  mistake: too loosely tied
  edits:
    Tseitin: {"? Polarity.BOTH": "? polarity"}
converts the operands of an equivalence twice:
  loses: toCnf
  edits:
    Tseitin:
      "int name = ++lastVariable;": >-
        if (connective == Connective.IFF) { literal(binary.left(), left); literal(binary.right(), right); }
        int name = ++lastVariable;
numbers fresh variables from the count:
  loses: toCnf
  edits:
    Tseitin.toCnf: {largestVariable(formula): Logic.propVariables(formula).size()}
converts false to no clauses:
  loses: toCnf
  edits:
    Tseitin.toCnf: {List.of(Clause.of()): List.empty()}
appends each clause to a linked list:
  loses: toCnf
  status: over-budget
  edits:
    Tseitin: {clauses.prependAll(nameImplies: clauses.appendAll(nameImplies, clauses.prependAll(impliesName: clauses.appendAll(impliesName}
converts everything to no clauses:
  loses: toCnf
  under: 1
  edits:
    Tseitin.toCnf: return List.empty();

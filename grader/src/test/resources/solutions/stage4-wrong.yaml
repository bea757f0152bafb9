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
wraps a constant in a negation:
  loses: not
  mistake: leaves a constant
  edits:
    Logic.not: {operand instanceof Prop.Constant constant: operand instanceof Prop.Constant constant && false}
negates either constant to false:
  loses: not
  mistake: false for either constant
  edits:
    Logic.not: {"!constant.value()": "false"}
looks only at the left of a conjunction:
  loses: and
  mistake: only on the left
  under: 1
  edits:
    Logic.and: {right instanceof Prop.Constant: "false"}
compares the operands of a conjunction:
  loses: and
  status: over-budget
  edits:
    Logic.and: {if (left instanceof: "if (left.equals(right)) { return left; } if (left instanceof"}
looks only at the right of a conjunction:
  loses: and
  mistake: only on the right
  edits:
    Logic.and: |
      if (right instanceof Prop.Constant constant) {
          return constant.value() ? left : right;
      }
      return new Prop.Binary(Connective.AND, left, right);
treats a conjunction like a disjunction:
  loses: and
  mistake: as in a disjunction
  edits:
    Logic.and: {"? right : left": "? left : right"}
drops either constant from a conjunction:
  loses: and
  mistake: whichever the constant
  edits:
    Logic.and: {"constant.value() ? right : left": right}
treats a disjunction like a conjunction:
  loses: or
  mistake: as in a conjunction
  edits:
    Logic.or: {"? left : right": "? right : left"}
looks only at the left of a disjunction:
  loses: or
  mistake: only on the left
  edits:
    Logic.or: {right instanceof Prop.Constant: "false"}
looks only at the right of a disjunction:
  loses: or
  mistake: only on the right
  edits:
    Logic.or: |
      if (right instanceof Prop.Constant constant) {
          return constant.value() ? right : left;
      }
      return new Prop.Binary(Connective.OR, left, right);
drops either constant from a disjunction:
  loses: or
  mistake: whichever the constant
  edits:
    Logic.or: {"constant.value() ? left : right": right}
negates the premise without the smart constructor:
  loses: implies
  mistake: negation already
  edits:
    Logic.implies: {or(not(left): "or(left instanceof Prop.Constant ? not(left) : new Prop.Not(left)"}
takes implication to be symmetric:
  loses: implies
  mistake: not symmetric
  edits:
    Logic.implies: {"or(not(left), right)": "left instanceof Prop.Constant ? or(not(left), right) : or(not(right), left)"}
looks only at the left of an implication:
  loses: implies
  mistake: only on the left
  edits:
    Logic.implies: {"left instanceof Prop.Constant || right instanceof Prop.Constant": left instanceof Prop.Constant}
looks only at the right of an implication:
  loses: implies
  mistake: only on the right
  edits:
    Logic.implies: {"left instanceof Prop.Constant || right instanceof Prop.Constant": right instanceof Prop.Constant}
lets false imply nothing:
  loses: implies
  mistake: anything follows
  edits:
    Logic.implies: {"or(not(left), right)": "left.equals(Prop.FALSE) ? left : or(not(left), right)"}
writes an equivalence as two implications:
  loses: iff
  mistake: copies its operands
  edits:
    Logic.iff: return and(implies(left, right), implies(right, left));
looks only at the left of an equivalence:
  loses: iff
  mistake: only on the left
  edits:
    Logic.iff: {right instanceof Prop.Constant: "false"}
looks only at the right of an equivalence:
  loses: iff
  mistake: only on the right
  edits:
    Logic.iff: |
      if (right instanceof Prop.Constant constant) {
          return constant.value() ? left : not(left);
      }
      return new Prop.Binary(Connective.IFF, left, right);
negates in an equivalence without the smart constructor:
  loses: iff
  mistake: negation already
  edits:
    Logic.iff: {not(right): "right instanceof Prop.Constant ? not(right) : new Prop.Not(right)"}
treats an equivalence like a conjunction:
  loses: iff
  mistake: as in a conjunction
  edits:
    Logic.iff: {not(right): left}
does not simplify under a negation:
  loses: simplify
  mistake: operand of a negation
  edits:
    Logic.simplify: {not(simplify(negation.operand())): not(negation.operand())}
simplifies only the top node:
  loses: simplify
  mistake: only the top node
  edits:
    Logic.simplify:
      simplify(negation.operand()): negation.operand()
      simplify(binary.left()): binary.left()
      simplify(binary.right()): binary.right()
simplifies only left operands:
  loses: simplify
  mistake: only the left
  edits:
    Logic.simplify: {simplify(binary.right()): binary.right()}
rebuilds a negation as it was:
  loses: simplify
  mistake: with a new Prop.Not
  edits:
    Logic.simplify: {not(simplify(: new Prop.Not(simplify(}
gives negated variables a sign:
  loses: propVariables
  mistake: even under a negation
  edits:
    Logic: {"addVariables(negation.operand(), found)": "found.addAll(propVariables(negation.operand()).map(n -> -n))"}
simplifies before it collects variables:
  loses: propVariables
  mistake: simplifies the formula first
  edits:
    Logic.propVariables: {addVariables(formula: addVariables(simplify(formula)}
collects nothing under a negation:
  loses: propVariables
  mistake: does not look under
  edits:
    Logic: {"addVariables(negation.operand(), found)": found}
throws the right operand's variables away:
  loses: propVariables
  mistake: thrown away
  edits:
    Logic: {"addVariables(binary.right(), addVariables(binary.left(), found))": "addVariables(binary.left(), found)"}
takes a variable left out to be true:
  loses: eval
  mistake: leaves out is false
  edits:
    Logic.eval: {interpretation.contains(variable.number()): "!interpretation.contains(-variable.number())"}
evaluates an implication backwards:
  loses: eval
  mistake: implication backwards
  under: 25
  edits:
    Logic.eval: {"!left || right": "left || !right"}
evaluates an implication as a conjunction:
  loses: eval
  mistake: when its left is false
  edits:
    Logic.eval: {"!left || right": left && right}
evaluates an equivalence as a conjunction:
  loses: eval
  mistake: Two false sides
  edits:
    Logic.eval: {left == right: left && right}
evaluates a disjunction as exclusive:
  loses: eval
  mistake: One or both
  edits:
    Logic.eval: {"OR -> left || right": OR -> left != right}
finds a variable with == on its box:
  loses: eval
  mistake: large numbers
  edits:
    Logic.eval:
      interpretation.contains(variable.number()): interpretation.exists(literal -> literal == (Integer) variable.number())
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
tries only the first interpretation:
  loses: satisfiable
  mistake: gives up
  edits:
    Logic.satisfiable: {.find(: .take(1).find(}
takes the variables to be consecutive:
  loses: satisfiable
  mistake: need not be consecutive
  edits:
    Logic.satisfiable: {propVariables(formula): "TreeSet.rangeClosed(1, propVariables(formula).size())"}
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
forgets to negate the formula:
  loses: valid
  mistake: has no model
  edits:
    Logic.valid: return satisfiable(formula).isEmpty();
takes valid to mean simplified to true:
  loses: valid
  mistake: simplifies to true
  edits:
    Logic.valid: return simplify(formula).equals(Prop.TRUE);
tries only all true and all false:
  loses: valid
  mistake: the mixtures
  edits:
    Logic.valid: return eval(propVariables(formula), formula) && eval(TreeSet.empty(), formula);
keeps the polarity of a premise:
  loses: polarities
  mistake: left of each implication
  edits:
    Logic: {"? right.flip() : right": "? right : right"}
makes every negated formula negative:
  loses: polarities
  mistake: flip the polarity so far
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
stops at the first occurrence:
  loses: polarities
  mistake: first occurrence
  edits:
    Logic: {"return occurrences(part, binary.right()": "return !withLeft.isEmpty() ? withLeft : occurrences(part, binary.right()"}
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
  mistake: simplifies to false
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
converts true to the empty clause:
  loses: toCnf
  mistake: simplifies to true
  edits:
    Tseitin.toCnf: {List.empty(): List.of(Clause.of())}
never asserts the root:
  loses: toCnf
  mistake: for the root
  edits:
    Tseitin.toCnf: {encoder.clauses.prepend(Clause.of(whole)): encoder.clauses}
converts an implication as a disjunction:
  loses: toCnf
  mistake: as a disjunction
  edits:
    Tseitin: {"= binary.connective();": "= binary.connective() == Connective.IMPLIES ? Connective.OR : binary.connective();"}
converts an equivalence as one implication:
  loses: toCnf
  mistake: as one implication
  edits:
    Tseitin: {"= binary.connective();": "= binary.connective() == Connective.IFF ? Connective.IMPLIES : binary.connective();"}

stage 4 with other connectives and every subformula named:
  edits:
    Logic.not: |
      if (operand.equals(Prop.TRUE)) {
          return Prop.FALSE;
      }
      if (operand.equals(Prop.FALSE)) {
          return Prop.TRUE;
      }
      return operand instanceof Prop.Not negation ? negation.operand() : new Prop.Not(operand);
    Logic.and: |
      if (left.equals(Prop.FALSE) || right.equals(Prop.FALSE)) {
          return Prop.FALSE;
      }
      return left.equals(Prop.TRUE) ? right : right.equals(Prop.TRUE) ? left : new Prop.Binary(Connective.AND, right, left);
    Logic.or: return not(and(not(left), not(right)));
    Logic.implies: return or(not(left), right);
    Logic.iff: {"Connective.IFF, left, right": "Connective.IFF, not(left), not(right)"}
    Logic.simplify: {"case IMPLIES -> implies(left, right)": "case IMPLIES -> implies(not(right), not(left))"}
    Logic.propVariables: |
      if (formula instanceof Prop.Binary binary) {
          return propVariables(binary.left()).union(propVariables(binary.right()));
      }
      if (formula instanceof Prop.Not negation) {
          return propVariables(negation.operand());
      }
      return formula instanceof Prop.Variable variable ? TreeSet.of(variable.number()) : TreeSet.empty();
    Logic.eval: {interpretation.contains(variable.number()): "interpretation.exists(one -> one == variable.number())"}
    Logic.satisfiable: |
      return Formula.interpretations(propVariables(formula))
              .map(candidate -> candidate.filter(literal -> literal > 0))
              .find(candidate -> eval(candidate, formula));
    Logic.valid: return Formula.interpretations(propVariables(formula)).forAll(candidate -> eval(candidate, formula));
    Logic.polarities: |
      if (formula.equals(part)) {
          return TreeMap.of(Position.ROOT, Polarity.POSITIVE);
      }
      if (formula instanceof Prop.Not negation) {
          return under(1, polarities(part, negation.operand()).mapValues(Polarity::flip));
      }
      if (formula instanceof Prop.Binary binary) {
          TreeMap<Position, Polarity> left = polarities(part, binary.left());
          TreeMap<Position, Polarity> both = under(2, polarities(part, binary.right()))
                  .merge(under(1, binary.connective() == Connective.IMPLIES ? left.mapValues(Polarity::flip) : left));
          return binary.connective() == Connective.IFF ? both.mapValues(any -> Polarity.BOTH) : both;
      }
      return TreeMap.empty();
    Logic: |
      private static TreeMap<Position, Polarity> under(int step, TreeMap<Position, Polarity> found) {
          return found.mapKeys(at -> Position.of(at.steps().prepend(step).toJavaStream().mapToInt(n -> n).toArray()));
      }
    Tseitin.toCnf: |
      java.util.List<Clause> out = new java.util.ArrayList<>();
      int[] last = {Logic.propVariables(formula).max().getOrElse(0) + 1000};
      out.add(Clause.of(name(formula, true, false, last, out)));
      return io.vavr.collection.TreeSet.ofAll(out).toList();
    Tseitin: |
      private static int name(Prop formula, boolean down, boolean up, int[] last, java.util.List<Clause> out) {
          if (formula instanceof Prop.Variable variable) {
              return variable.number();
          }
          int n = ++last[0];
          List<Clause> implied;
          List<Clause> implying;
          if (formula instanceof Prop.Constant constant) {
              out.add(Clause.of(constant.value() ? n : -n));
              return n;
          } else if (formula instanceof Prop.Not negation) {
              int a = name(negation.operand(), up, down, last, out);
              implied = List.of(Clause.of(-n, -a));
              implying = List.of(Clause.of(n, a));
          } else {
              Prop.Binary binary = (Prop.Binary) formula;
              boolean iff = binary.connective() == Connective.IFF;
              int a = binary.connective() == Connective.IMPLIES
                      ? -name(binary.left(), up, down, last, out)
                      : name(binary.left(), down || iff, up || iff, last, out);
              int b = name(binary.right(), down || iff, up || iff, last, out);
              if (iff) {
                  implied = List.of(Clause.of(-n, -a, b), Clause.of(-n, a, -b));
                  implying = List.of(Clause.of(n, a, b), Clause.of(n, -a, -b));
              } else if (binary.connective() == Connective.AND) {
                  implied = List.of(Clause.of(-n, a), Clause.of(-n, b));
                  implying = List.of(Clause.of(n, -a, -b));
              } else {
                  implied = List.of(Clause.of(-n, a, b));
                  implying = List.of(Clause.of(n, -a), Clause.of(n, -b));
              }
          }
          implied.filter(clause -> down).forEach(out::add);
          implying.filter(clause -> up).forEach(out::add);
          return n;
      }
stage 5 with a recursive search that recounts:
  edits:
    Trail.push: stack = stack.prepend(undo);
    Trail.checkpoint: return -7 * stack.size();
    Trail.revert: |
      if (checkpoint() != checkpoint) {
          stack.head().run();
          stack = stack.tail();
          revert(checkpoint);
      }
    Trail: private io.vavr.collection.List<Runnable> stack = io.vavr.collection.List.empty();
    VarSet.contains: return present.get(variable);
    VarSet.add: |
      present.set(variable, true);
      candidates = candidates.prepend(variable);
    VarSet.remove: present.set(variable, false);
    VarSet.pick: |
      candidates = candidates.dropUntil(this::contains);
      return candidates.headOption();
    VarSet: |
      private final GrowableArray<Boolean> present = new GrowableArray<>(false);
      private io.vavr.collection.List<Integer> candidates = io.vavr.collection.List.empty();
    SortedLists.intersects: |
      if (first.isEmpty() || second.isEmpty()) {
          return false;
      }
      return first.head().equals(second.head())
              || (first.head() < second.head() ? intersects(first.tail(), second) : intersects(first, second.tail()));
    ClauseStore.add:
      "intersects(literals, literals.map(literal -> -literal).reverse())":
        intersects(literals.filter(n -> n > 0), literals.filter(n -> n < 0).map(Math::abs).sorted())
    ClauseStore.occurrences: return occurrences.get(literal).reverse();
    Dpll.search: |
      Plain plain = new Plain(observer);
      formula.forEach(plain.store::add);
      Deque<Integer> all = new ArrayDeque<>();
      for (int number = 0; number < plain.store.size(); number++) {
          all.add(number);
      }
      return Option.when(plain.run(all), () -> formula.flatMap(Clause::literals).map(Math::abs)
              .map(variable -> plain.assumed.contains(-variable) ? -variable : variable));
    Dpll.solveProp: |
      return solve(Tseitin.toCnf(formula).foldLeft(TreeSet.<Clause>empty(), TreeSet::add))
              .map(model -> Logic.propVariables(formula).filter(model::contains));
    Dpll: |
      private static final class Plain {
          final ClauseStore store = new ClauseStore();
          final Trail trail = new Trail();
          final java.util.Set<Integer> assumed = new java.util.HashSet<>();
          final Observer observer;

          Plain(Observer observer) {
              this.observer = observer;
          }

          boolean run(Deque<Integer> touched) {
              while (!touched.isEmpty()) {
                  TreeSet<Integer> literals = store.get(touched.pop()).literals();
                  TreeSet<Integer> left = literals.filter(literal -> !assumed.contains(-literal));
                  if (left.isEmpty()) {
                      return false;
                  }
                  if (left.size() == 1 && !assumed.contains(left.head())) {
                      touched.addAll(assume(left.head()));
                  }
              }
              io.vavr.collection.Map<Integer, Integer> counts = io.vavr.collection.List.range(0, store.size())
                      .map(number -> store.get(number).literals())
                      .filter(literals -> !literals.exists(assumed::contains))
                      .flatMap(literals -> literals.filter(literal -> !assumed.contains(-literal)))
                      .groupBy(literal -> literal)
                      .mapValues(same -> same.size());
              if (counts.isEmpty()) {
                  return true;
              }
              Option<Integer> pure = counts.keySet().find(literal -> !counts.containsKey(-literal));
              if (pure.isDefined()) {
                  return run(assume(pure.get()));
              }
              int best = counts.maxBy(entry -> entry._2).get()._1;
              int checkpoint = trail.checkpoint();
              for (int literal : new int[] {best, -best}) {
                  if (run(assume(literal))) {
                      return true;
                  }
                  trail.revert(checkpoint);
              }
              return false;
          }

          Deque<Integer> assume(int literal) {
              assumed.add(literal);
              observer.assumed(literal);
              trail.push(() -> {
                  assumed.remove(literal);
                  observer.retracted(literal);
              });
              return new ArrayDeque<>(store.occurrences(-literal).toJavaList());
          }
      }
stage 6 with pairs, and a variable for every move:
  edits:
    Cardinality.atMostOne: |
      return literals.zipWithIndex().flatMap(entry -> List.of(
              Clause.of(-entry._1, firstFresh + entry._2),
              entry._2 == 0 ? Clause.of(firstFresh, -firstFresh) : Clause.of(-entry._1, 1 - firstFresh - entry._2),
              entry._2 == 0 ? Clause.of(firstFresh, -firstFresh) : Clause.of(1 - firstFresh - entry._2, firstFresh + entry._2)));
    Queens.encode: |
      TreeSet<Clause> formula = TreeSet.range(0, n).map(row -> new Clause(TreeSet.range(0, n).map(c -> 1000 * row + c + 1)));
      for (int a = 0; a < n * n; a++) {
          for (int b = 0; b < a; b++) {
              int down = a / n - b / n;
              int across = Math.abs(a % n - b % n);
              if (down == 0 || across == 0 || down == across) {
                  formula = formula.add(Clause.of(-(1000 * (a / n) + a % n + 1), -(1000 * (b / n) + b % n + 1)));
              }
          }
      }
      return formula;
    Queens.decode: return interpretation.toList().filter(literal -> literal > 0).map(literal -> literal % 1000 - 1);
    Equivalence.encode: |
      Prop onlyFirst = new Prop.Binary(Connective.AND, circuits.first(), new Prop.Not(circuits.second()));
      Prop onlySecond = new Prop.Binary(Connective.AND, new Prop.Not(circuits.first()), circuits.second());
      return TreeSet.ofAll(Tseitin.toCnf(new Prop.Binary(Connective.OR, onlyFirst, onlySecond)));
    Equivalence.decode: {"interpretation.contains(input) ? input : -input": "interpretation.contains(-input) ? -input : input"}
    BlocksWorld.encode: |
      Puzzle puzzle = horizon.puzzle();
      List<Integer> blocks = List.rangeClosed(1, puzzle.blocks());
      List<Integer> places = blocks.prepend(Puzzle.TABLE);
      List<Move> moves = blocks.flatMap(b -> places.remove(b).map(x -> new Move(b, x)));
      ArrayList<Clause> out = new ArrayList<>();
      moves.forEach(m -> out.add(Clause.of((puzzle.start().get(m.block()).contains(m.onto()) ? 1 : -1) * at(m, 0))));
      puzzle.goal().forEach((b, x) -> out.add(Clause.of(at(new Move(b, x), horizon.steps()))));
      for (int t : List.range(0, horizon.steps())) {
          out.add(new Clause(TreeSet.ofAll(moves.map(m -> made(m, t)))));
          for (Move m : moves) {
              out.add(Clause.of(-made(m, t), -at(m, t)));
              out.add(Clause.of(-made(m, t), at(m, t + 1)));
              for (Move other : moves.remove(m)) {
                  out.add(Clause.of(-made(m, t), -made(other, t)));
                  if (other.block() == m.block()) {
                      out.add(Clause.of(-made(m, t), -at(other, t + 1)));
                      continue;
                  }
                  out.add(Clause.of(-made(m, t), -at(other, t), at(other, t + 1)));
                  out.add(Clause.of(-made(m, t), at(other, t), -at(other, t + 1)));
                  if (other.onto() == m.block() || (other.onto() == m.onto() && m.onto() != Puzzle.TABLE)) {
                      out.add(Clause.of(-made(m, t), -at(other, t)));
                  }
              }
          }
      }
      return TreeSet.ofAll(out);
    BlocksWorld.decode: |
      return interpretation.toList().filter(n -> n > 1_000_000).map(n -> new Move(n / 100 % 100, n % 100));
    Planner.shortestPlan: |
      BlocksWorld world = new BlocksWorld();
      return io.vavr.collection.Stream.from(0).iterator()
              .map(steps -> new Horizon(puzzle, steps))
              .flatMap(horizon -> solver.apply(world.encode(horizon)).map(model -> world.decode(model, horizon)))
              .next();
    BlocksWorld: |
      private static int at(Move move, int time) {
          return 10_000 * time + 100 * move.block() + move.onto();
      }

      private static int made(Move move, int time) {
          return 1_000_000 + at(move, time);
      }

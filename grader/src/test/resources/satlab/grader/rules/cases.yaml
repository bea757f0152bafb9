# Right answers, written in ways that do or do not break a rule. The line to blame ends in "// here".
- name: a loop
  exercise: isValidFormula
  breaks: no-iteration
  Formula.isValidFormula: |
    for (Clause clause : formula) { // here
        if (!isValidClause(clause)) return false;
    }
    return true;
- name: a loop in a helper, behind a method reference
  exercise: isValidFormula
  breaks: no-iteration
  Formula.isValidFormula: return formula.forAll(Formula::valid);
  Formula: |
    private static boolean valid(Clause clause) {
        for (int l : clause.literals()) if (clause.contains(-l)) return true; // here
        return false;
    }
- name: recursion through a lambda
  exercise: isValidFormula
  breaks: no-iteration
  Formula.isValidFormula: |
    return formula.headOption().forAll(c -> isValidClause(c)
            && isValidFormula(formula.tail())); // here
- name: two helpers that call each other
  exercise: isValidFormula
  breaks: no-iteration
  Formula.isValidFormula: return all(formula);
  Formula: |
    private static boolean all(TreeSet<Clause> f) { return f.isEmpty() || rest(f); }
    private static boolean rest(TreeSet<Clause> f) { return isValidClause(f.head()) && all(f.tail()); } // here
- name: a loop in a lambda that a field holds
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: return VALID.test(clause);
  Formula: |
    private static final java.util.function.Predicate<Clause> VALID = c -> {
        for (int l : c.literals()) if (c.contains(-l)) return true; // here
        return false;
    };
- name: a helper called process outside stage 2
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: return process(clause);
  Formula: |
    private static boolean process(Clause c) {
        for (int l : c.literals()) if (c.contains(-l)) return true; // here
        return false;
    }
- name: a loop in another exercise
  exercise: isValidFormula
  Formula.isValidClause: |
    for (int l : clause.literals()) if (clause.contains(-l)) return true;
    return false;
- name: loops in comments, strings, dead code and unused helpers
  exercise: isValidClause
  Formula.isValidClause: |
    // for (;;) isValidClause(clause);
    String text = "while (true) {} toList() new ArrayList<>()";
    if (DEBUG) { for (int l : clause.literals()) System.out.println(l); }
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static final boolean DEBUG = false;
    private static int unusedCounter;
    private static void unused() { while (true) {} }
- name: an overload is not recursion
  exercise: isValidClause
  Formula.isValidClause: return isValidClause(clause.literals());
  Formula: |
    private static boolean isValidClause(TreeSet<Integer> ls) { return ls.exists(l -> ls.contains(-l)); }
- name: a loop in a method that is never called on its object
  exercise: isValidClause
  doubt: no-iteration
  Formula.isValidClause: return new Box(clause).c().literals().exists(l -> clause.contains(-l));
  Formula: |
    private record Box(Clause c) { public String toString() { while (true) {} } }

- name: not calling the named exercise
  exercise: firstUnitClause
  breaks: uses
  ExtendedFormula.firstUnitClause: |
    if (false) Formula.isUnitClause(null);
    return extended.find(e -> isUnitClause(e._1)).map(e -> new Action.Unit(e._1.literals().head(), e._2));
  ExtendedFormula: |
    private static boolean isUnitClause(Clause c) { return c.literals().size() == 1; }
- name: calling it through a static import, a helper and a method reference
  exercise: firstUnitClause
  ExtendedFormula.firstUnitClause: |
    return extended.keySet().find(ExtendedFormula::unit)
            .map(c -> new Action.Unit(c.literals().head(), extended.get(c).get()));
  ExtendedFormula: |
    import static satlab.formula.Formula.isUnitClause;
    private static boolean unit(Clause c) { return isUnitClause(c); }

- name: a mutable collection
  exercise: isUnitClause
  breaks: no-mutation
  Formula.isUnitClause: |
    var seen = new java.util.HashSet<Integer>(); // here
    clause.literals().forEach(seen::add);
    return seen.size() == 1;
- name: changing a collection that Vavr made
  exercise: isUnitClause
  breaks: no-mutation
  Formula.isUnitClause: |
    java.util.List<Integer> all = clause.literals().toJavaList();
    all.add(0); // here
    return all.size() == 2;
- name: a static field that is not final
  exercise: isUnitClause
  breaks: no-mutation
  Formula.isUnitClause: return clause.literals().size() == one; // here
  Formula: private static int one = 1;
- name: reading a Java list
  exercise: isUnitClause
  doubt: no-mutation
  Formula.isUnitClause: return clause.literals().toJavaList().size() == 1;
- name: local variables and a StringBuilder
  exercise: isUnitClause
  Formula.isUnitClause: |
    int n = 0;
    for (int l : clause.literals()) n++;
    new StringBuilder().append(n);
    return n == 1;

- name: to a list and back
  exercise: clauseVariables
  breaks: no-round-trip
  Formula.clauseVariables: |
    return TreeSet.ofAll(List.ofAll(clause.literals()).map(Math::abs)); // here
  Formula: import io.vavr.collection.List;
- name: through a Java stream
  exercise: clauseVariables
  breaks: no-round-trip
  Formula.clauseVariables: |
    return clause.literals().toJavaStream()
            .map(Math::abs)
            .collect(TreeSet.collector()); // here
- name: through two helpers and a variable
  exercise: clauseVariables
  breaks: no-round-trip
  Formula.clauseVariables: |
    var listed = list(clause.literals());
    return set(listed.map(Math::abs));
  Formula: |
    private static io.vavr.collection.List<Integer> list(TreeSet<Integer> s) { return s.toList(); }
    private static TreeSet<Integer> set(Iterable<Integer> all) { return TreeSet.ofAll(all); } // here
- name: folding a listed formula into a set
  exercise: formulaLiterals
  breaks: no-round-trip
  Formula.formulaLiterals: |
    return formula.toList().foldLeft(TreeSet.<Integer>empty(), (all, c) -> all.addAll(c.literals())); // here
- name: through an array into a clause
  exercise: resolve
  breaks: no-round-trip
  Solver.resolve: |
    if (!second.contains(-literal)) return second;
    int[] all = first.literals().remove(literal).addAll(second.literals().remove(-literal))
            .toJavaStream().mapToInt(l -> l).toArray();
    return Clause.of(all); // here
- name: a loop over a listed clause that fills a set
  exercise: resolve
  breaks: no-round-trip
  Solver.resolve: |
    if (!second.contains(-literal)) return second;
    TreeSet<Integer> all = second.literals().remove(-literal);
    for (int l : first.literals().remove(literal).toList()) {
        all = all.add(l); // here
    }
    return new Clause(all);
- name: an extended formula to a list and back
  exercise: eliminate
  breaks: no-round-trip
  ExtendedFormula.eliminate: |
    return TreeMap.ofEntries(extended.toList().filter(e -> !e._1.contains(literal)) // here
            .map(e -> e.map1(c -> c.without(-literal))));
- name: an interpretation to a list and into a map
  exercise: decode
  breaks: no-round-trip
  ThreeColoring.decode: |
    var chosen = interpretation.toList().filter(l -> l > 0 && graph.nodes().contains(l / 10));
    return (TreeMap<Integer, Color>) chosen.toSortedMap(l -> l / 10, l -> Color.values()[l % 10 - 1]); // here
- name: a list that is only read
  exercise: firstUnitClause
  ExtendedFormula.firstUnitClause: |
    System.out.println(extended.toList());
    return extended.toList().find(e -> Formula.isUnitClause(e._1))
            .map(e -> new Action.Unit(e._1.literals().toList().head(), e._2));
- name: variables are no clause
  exercise: interpretations
  Formula.interpretations: |
    return variables.toList().foldLeft(Stream.of(io.vavr.collection.List.<Integer>empty()),
                    (all, v) -> all.flatMap(some -> Stream.of(some.prepend(v), some.prepend(-v))))
            .map(some -> TreeSet.ofAll(some));
- name: nor are nodes and edges
  exercise: encode
  ThreeColoring.encode: |
    return TreeSet.ofAll(graph.nodes().toList().flatMap(n -> oneColor(n))
            .appendAll(graph.edges().toList().flatMap(ThreeColoring::endsDiffer)));
- name: a helper is not blamed for what another caller passes
  exercise: clauseVariables
  Formula.clauseVariables: |
    int size = list(clause.literals()).size();
    return clause.literals().map(Math::abs).addAll(TreeSet.ofAll(list(TreeSet.empty())));
  Formula: |
    private static io.vavr.collection.List<Integer> list(TreeSet<Integer> s) { return s.toList(); }
- name: a sequence that Vavr makes unasked
  exercise: promote
  doubt: no-round-trip
  ExtendedFormula.promote: return extended -> function.apply(TreeSet.ofAll(extended.map(e -> e._1)));

- name: every way in which a constant turns code off
  exercise: isValidClause
  Formula.isValidClause: |
    show(clause);
    if (clause.isEmpty() && DEBUG) dump(clause);
    if (DEBUG == true || LEVEL > 1 || (LEVEL & 2) != 0 || MODE == Mode.LOUD || MODE.ordinal() > 0) dump(clause);
    boolean shown = DEBUG && dump(clause), hidden = !DEBUG || dump(clause), either = DEBUG ? dump(clause) : false;
    for (int i = 0; DEBUG && i < 3; i++) dump(clause);
    while (DEBUG && dump(clause)) {}
    boolean verbose = false;
    if (verbose) dump(clause);
    assert dump(clause);
    log(1, clause);
    log(2, clause);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; }
    private enum Mode { QUIET, LOUD }
    private static final Mode MODE = Mode.QUIET;
    private static final boolean DEBUG = false;
    private static final int LEVEL = 0;
    private static void show(Clause c) {
        if (!DEBUG) { System.out.flush(); return; }
        var all = new java.util.ArrayList<Integer>();
        for (int l : c.literals()) all.add(l);
        System.out.println(TreeSet.ofAll(all));
    }
    private static boolean shows(int level) { return level <= LEVEL; }
    private static void log(int level, Clause c) { if (!shows(level)) return; dump(c); }
- name: switches that are off during marking
  exercise: isValidClause
  Formula.isValidClause: |
    if (A || B || C || D || E || F > 0 || plain || unset || debugging()) dump(clause);
    if (LOG.isLoggable(java.util.logging.Level.FINE)) dump(clause);
    LOG.fine(() -> "" + dump(clause));
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; }
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("sat");
    private static final boolean A = Boolean.getBoolean("debug"), B = System.getenv("DEBUG") != null;
    private static final boolean C = "1".equals(System.getenv("DEBUG")), D = System.getenv().containsKey("DEBUG");
    private static final boolean E = Boolean.parseBoolean(System.getProperty("debug", "false"));
    private static final int F = Integer.getInteger("level", 0);
    private static boolean plain = false, unset;
    private static boolean debugging() { return false; }
    public static void main(String[] args) { plain = true; }
- name: a switch that is on
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    if (!DEBUG) return false;
    dump(clause);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
    private static final boolean DEBUG = true;
- name: a flag that is on when it is not set
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    if (ON) dump(clause);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
    private static final boolean ON = Boolean.parseBoolean(System.getProperty("on", "true"));
- name: a local switch that is assigned
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    boolean on = false;
    on |= clause.isEmpty();
    if (on) dump(clause);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
- name: a level that one caller reaches
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    log(2, clause);
    log(0, clause);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
    private static void log(int level, Clause c) { if (level > 0) return; dump(c); }
- name: a parameter that a method reference feeds
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    log(2);
    clause.literals().forEach(Formula::log);
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
    private static void log(int level) { if (level > 0) return; dump(Clause.of()); }
- name: what runs before a switch is read
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    if (dump(clause) && false) return false;
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
- name: a logger that is turned up
  exercise: isValidClause
  breaks: no-iteration
  Formula.isValidClause: |
    LOG.setLevel(java.util.logging.Level.ALL);
    LOG.fine(() -> "" + dump(clause));
    return clause.literals().exists(l -> clause.contains(-l));
  Formula: |
    private static boolean dump(Clause c) { for (int l : c.literals()) System.out.println(l); return true; } // here
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("sat");
- name: a switch that another method assigns
  exercise: isUnitClause
  breaks: no-mutation
  Formula.isUnitClause: |
    if (seen) System.out.println(clause); // here
    return clause.literals().size() == 1;
  Formula: |
    private static boolean seen = false;
    static void see() { seen = true; }

- name: a reference that is never applied
  exercise: firstUnitClause
  doubt: no use of its result
  ExtendedFormula.firstUnitClause: |
    java.util.function.Predicate<Clause> unused = Formula::isUnitClause;
    return extended.find(e -> e._1.literals().size() == 1).map(e -> new Action.Unit(e._1.literals().head(), e._2));
- name: results that are thrown away, asserted or printed
  exercise: firstUnitClause
  doubt: no use of its result
  ExtendedFormula.firstUnitClause: |
    Formula.isUnitClause(Clause.of());
    extended.keySet().filter(c -> { return Formula.isUnitClause(c); });
    boolean one = Formula.isUnitClause(Clause.of()), other = !one;
    System.out.println("unit: " + other);
    assert !Formula.isUnitClause(Clause.of());
    if (Formula.isUnitClause(Clause.of())) {}
    if (Formula.isUnitClause(Clause.of()) && false) return Option.none();
    return extended.find(e -> e._1.literals().size() == 1).map(e -> new Action.Unit(e._1.literals().head(), e._2));
- name: a helper and a field whose values are thrown away
  exercise: firstUnitClause
  doubt: no use of its result
  ExtendedFormula.firstUnitClause: |
    unit(Clause.of());
    UNIT.test(Clause.of());
    return extended.find(e -> e._1.literals().size() == 1).map(e -> new Action.Unit(e._1.literals().head(), e._2));
  ExtendedFormula: |
    private static boolean unit(Clause c) { return Formula.isUnitClause(c); }
    private static final java.util.function.Predicate<Clause> UNIT = Formula::isUnitClause;
- name: a result that is used through variables, and also printed
  exercise: firstUnitClause
  ExtendedFormula.firstUnitClause: |
    System.out.println(Formula.isUnitClause(Clause.of()));
    java.util.function.Predicate<Clause> unit;
    unit = Formula::isUnitClause;
    java.util.function.Predicate<Clause> same = unit;
    var found = extended.keySet().find(same);
    if (found.isEmpty()) return Option.none();
    return Option.some(new Action.Unit(found.get().literals().head(), extended.get(found.get()).get()));

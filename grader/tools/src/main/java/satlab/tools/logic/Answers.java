package satlab.tools.logic;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formats.DimacsWriter;
import satlab.logic.Atoms;
import satlab.logic.Logic;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Printer;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.referee.Occurrences;
import satlab.referee.PropTable;
import satlab.referee.Trees;

/** Answers each question through the exercises, checks the answer without them, and prints it. */
final class Answers {
    // Printing clauses must stay quick even when solving them is not.
    private static final long CONFLICTS_TO_CHECK_CNF = 10_000;
    private static final long MOST_VISITS = 50_000_000;

    private final Atoms atoms;
    private final PrintWriter out;
    private final PrintWriter err;

    Answers(Atoms atoms, PrintWriter out, PrintWriter err) {
        this.atoms = atoms;
        this.out = out;
        this.err = err;
    }

    boolean valid(Prop formula) {
        Optional<IntPredicate> counterexample = model(new Prop.Not(formula));
        out.println(counterexample.isEmpty() ? "valid" : "not valid");
        counterexample.ifPresent(row -> out.println("counterexample: " + show(row)));
        return counterexample.isEmpty();
    }

    boolean satisfiable(Prop formula) {
        Optional<IntPredicate> model = model(formula);
        out.println(model.isPresent() ? "satisfiable" : "unsatisfiable");
        model.ifPresent(row -> out.println("model: " + show(row)));
        return model.isPresent();
    }

    boolean equivalent(Prop first, Prop second) {
        Optional<IntPredicate> difference = model(Trees.differ(first, second));
        out.println(difference.isEmpty() ? "equivalent" : "not equivalent");
        difference.ifPresent(row -> {
            boolean value = new PropTable(first).holds(row);
            out.println("counterexample: " + show(row));
            out.println("there the first is " + value + " and the second is " + !value);
        });
        return difference.isEmpty();
    }

    void cnf(Prop formula) {
        Cnf.Builder declared = new Cnf.Builder().declare(atoms.size());
        for (var clause : Tseitin.toCnf(formula)) {
            clause.literals().forEach(declared::add);
            declared.add(0);
        }
        Cnf cnf = declared.build();
        solve(formula, cnf, CONFLICTS_TO_CHECK_CNF);
        List<String> comments = new ArrayList<>(List.of(
                "variables: " + cnf.variables(),
                "fresh variables: " + (cnf.variables() - atoms.size()),
                "clauses: " + cnf.clauses()));
        IntStream.rangeClosed(1, atoms.size()).forEach(n -> comments.add("atom " + n + " " + atoms.name(n)));
        DimacsWriter.write(cnf, out, comments.toArray(String[]::new));
    }

    /** Takes a formula alone, or with a part of it. The part is the smaller, so their order does not matter. */
    void polarities(List<Prop> formulas) {
        Prop first = formulas.get(0);
        int size = Trees.nodes(first).size();
        if (formulas.size() == 2) {
            boolean swapped = Trees.nodes(formulas.get(1)).size() > size;
            out.print(occurrences(formulas.get(swapped ? 0 : 1), formulas.get(swapped ? 1 : 0)));
            return;
        }
        if ((long) size * atoms.size() > MOST_VISITS) {
            throw new BadInput("the formula has too many atoms to list them all; name a subformula after it");
        }
        StringBuilder all = new StringBuilder(atoms.size() == 0 ? "the formula has no atoms\n" : "");
        IntStream.rangeClosed(1, atoms.size()).forEach(n -> all.append(occurrences(new Prop.Variable(n), first)));
        out.print(all);
    }

    private String occurrences(Prop part, Prop formula) {
        String name = Printer.print(part, atoms::name);
        Map<Position, Polarity> found = new TreeMap<>();
        Logic.polarities(part, formula).forEach(found::put);
        if (!found.equals(Occurrences.of(part, formula))) {
            throw wrong("polarities", "it misplaces or misjudges an occurrence of " + name);
        }
        StringBuilder lines = new StringBuilder(found.isEmpty() ? name + " does not occur\n" : "");
        found.forEach((position, polarity) ->
                lines.append(name + " at " + position + ": " + polarity.name().toLowerCase(Locale.ROOT) + "\n"));
        return lines.toString();
    }

    private Optional<IntPredicate> model(Prop formula) {
        Answer answer = solve(formula, Cnf.of(Tseitin.toCnf(formula)), Long.MAX_VALUE);
        return answer instanceof Answer.Satisfiable found ? Optional.of(found.model()::isTrue) : Optional.empty();
    }

    /** Solves a formula's clauses, and holds the verdict against the formula itself. */
    private Answer solve(Prop formula, Cnf cnf, long conflicts) {
        Cdcl engine = new Cdcl();
        cnf.forEachClause(engine::addClause);
        Answer answer = engine.solve(statistics -> statistics.conflicts() < conflicts);
        PropTable table = new PropTable(formula);
        if (answer instanceof Answer.Satisfiable found && !table.holds(found.model()::isTrue)) {
            throw wrong("toCnf", "its clauses have a model that is no model of the formula");
        }
        if (answer instanceof Answer.Unsatisfiable) {
            CaseAnalysis.Finding finding = table.exhaustive()
                    ? (table.model().isPresent() ? CaseAnalysis.Finding.MODEL : CaseAnalysis.Finding.NO_MODEL)
                    : new CaseAnalysis(formula, atoms.size()).run(MOST_VISITS);
            if (finding == CaseAnalysis.Finding.MODEL) {
                throw wrong("toCnf", "its clauses are unsatisfiable, but the formula has a model");
            }
            if (finding == CaseAnalysis.Finding.GAVE_UP) {
                err.println("satlab: too hard to confirm without toCnf; the engine found its clauses unsatisfiable");
            }
        } else if (answer instanceof Answer.Unknown) {
            err.println("satlab: these clauses are too hard to check quickly, and are printed unchecked");
        }
        return answer;
    }

    private String show(IntPredicate row) {
        StringBuilder text = new StringBuilder();
        for (int n = 1; n <= atoms.size(); n++) {
            text.append(n == 1 ? "" : " ").append(atoms.name(n)).append('=').append(row.test(n));
        }
        return atoms.size() == 0 ? "(no atoms)" : text.toString();
    }

    private static BadInput wrong(String exercise, String why) {
        return new BadInput(exercise + " gave a wrong answer: " + why + "; run satlab grade --exercise " + exercise);
    }
}

package satlab.suites.contract;

import static satlab.suites.contract.Shapes.chain;
import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.joined;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import satlab.suites.kit.Ladder;

/** The large inputs of stage 2, by size. One element decides each answer, or else every element shows in it. */
final class LargeHistories {

    private static final int MIDDLING = 36;
    // Four exercises share these, and a long history is the dearest input to build.
    private static final Map<Integer, History> RUNS = new ConcurrentHashMap<>();

    private LargeHistories() {}

    static List<Extended> promoted(int size) {
        return Parts.lazily(LargeFormulas.formulas(size), Small::shrunk);
    }

    static List<Both<Literal, Extended>> eliminated(int size) {
        int literal = size + 1;
        List<Both<Literal, Extended>> cases = new ArrayList<>();
        // Every clause is shortened, or dropped, or kept.
        Extended many = Extended.start(each(row(size), other -> Literals.of(other, literal)));
        for (int assumed : List.of(-literal, literal, literal + 1)) {
            cases.add(new Both<>(new Literal(assumed), many));
        }
        Extended wide = Small.shrunk(formula(row(size), negated(row(size))));
        deciding(row(size)).forEach(assumed -> cases.add(new Both<>(new Literal(assumed), wide)));
        return cases;
    }

    /** All the literals come in pairs, or all but one; they are in one clause, or each in its own. */
    static List<Extended> pure(int size) {
        Literals paired = Literals.upTo(size / 2).plus(negated(Literals.upTo(size / 2)));
        List<Cnf> formulas = new ArrayList<>(List.of(units(paired), formula(paired)));
        for (int literal : size > MIDDLING ? List.of(size / 2) : deciding(paired)) {
            formulas.add(units(paired.less(-literal)));
            formulas.add(formula(paired.less(-literal)));
        }
        formulas.add(formula(row(size / 2)));
        return formulas.stream().map(Extended::start).toList();
    }

    static List<Extended> unit(int size) {
        List<Literals> pairs =
                each(row(size), literal -> Literals.of(literal, size + 1)).clauses();
        List<Extended> cases = new ArrayList<>(List.of(Extended.start(new Cnf(pairs))));
        for (int place : Ladder.places(size)) {
            Map<Literals, Literals> originals = new TreeMap<>(cases.get(0).originals());
            originals.remove(pairs.get(place));
            originals.put(Literals.of(pairs.get(place).first()), row(size));
            cases.add(new Extended(originals));
        }
        cases.add(Small.shrunk(units(row(size))));
        return cases;
    }

    static List<History> decided(int size) {
        return List.of(
                History.start(units(row(size))), History.start(formula(row(size), negated(row(size)))), run(size));
    }

    static List<History> purified(int steps) {
        return List.of(History.start(units(row(steps))), run(steps));
    }

    static List<History> propagated(int size) {
        Cnf pairs = each(row(size), literal -> Literals.of(literal, size + 1));
        return List.of(
                History.start(chain(size)),
                History.start(joined(
                        pairs, formula(Literals.of(size + 2), row(size).plus(Literals.of(-size - 2))))),
                History.start(units(row(Math.min(size, MIDDLING)))),
                run(size));
    }

    /** The clause is a unit from the start, or from some step on, or loses a literal at every step. */
    static List<Both<Literals, History>> backtracked(int steps) {
        List<Literals> clauses = new ArrayList<>(List.of(negated(Literals.upTo(steps))));
        for (int step : Ladder.places(steps)) {
            clauses.add(step == 0 ? Literals.of(-steps) : Literals.of(-step, -steps));
        }
        return Small.pairs(clauses, List.of(run(steps)));
    }

    /** Makes a history whose step n assumes n, with every kind of action. It leaves units and a pure literal. */
    private static History run(int steps) {
        return RUNS.computeIfAbsent(steps, last -> {
            int spare = last + 1;
            Cnf assumed = each(Literals.upTo(last), n -> n % 3 == 0 ? Literals.of(1 - n, n) : Literals.of(n, spare));
            Cnf rest = formula(Literals.of(spare + 1), Literals.of(-spare - 1, spare + 2));
            return History.assuming(joined(assumed, rest), Literals.upTo(last).list());
        });
    }
}

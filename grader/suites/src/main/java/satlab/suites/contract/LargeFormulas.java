package satlab.suites.contract;

import static satlab.suites.contract.Shapes.deciding;
import static satlab.suites.contract.Shapes.each;
import static satlab.suites.contract.Shapes.flipped;
import static satlab.suites.contract.Shapes.formula;
import static satlab.suites.contract.Shapes.negated;
import static satlab.suites.contract.Shapes.row;
import static satlab.suites.contract.Shapes.signings;
import static satlab.suites.contract.Shapes.units;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import satlab.suites.kit.Ladder;

/** The large inputs of stage 1, by size. One element decides each answer, or else every element shows in it. */
public final class LargeFormulas {
    private static final int MOST_FOR_EVERY_MODEL = 7;

    private LargeFormulas() {}

    /** Lists the numbers around each power of a base, with both signs. */
    public static List<Literal> powers(int base) {
        List<Literal> literals = new ArrayList<>();
        for (long power = base; power < Integer.MAX_VALUE; power *= base) {
            for (int number = (int) power - 1; number <= power + 1; number++) {
                literals.add(new Literal(number));
                literals.add(new Literal(-number));
            }
        }
        return literals;
    }

    public static List<Cnf> formulas(int size) {
        return List.of(units(row(size)), formula(row(size), Literals.of(size + 1)));
    }

    public static List<Literals> clauses(int size) {
        return List.of(Literals.of(9000 + size), row(size), negated(Literals.upTo(size - 1)), Literals.upTo(size + 1));
    }

    public static List<Both<Literal, Cnf>> pure(int size) {
        List<Literal> literals = deciding(row(size)).stream()
                .flatMap(literal -> Stream.of(new Literal(literal), new Literal(-literal)))
                .toList();
        return Small.pairs(literals, formulas(size));
    }

    /** The pair that makes a clause valid is at its start, at its end, or at any distance from both. */
    public static List<Literals> validClauses(int size) {
        Literals positive = Literals.upTo(size);
        List<Literals> clauses = new ArrayList<>(List.of(row(size), positive.plus(Literals.of(-1))));
        clauses.add(negated(positive).plus(Literals.of(1)));
        deciding(row(size)).forEach(literal -> clauses.add(row(size).plus(Literals.of(-literal))));
        clauses.add(row(size).plus(Literals.of(1)));
        return clauses;
    }

    public static List<Cnf> validFormulas(int size) {
        Literals firsts = negated(Literals.upTo(size));
        List<Literals> valid = each(firsts, first -> Literals.of(first, -first)).clauses();
        List<Cnf> formulas = new ArrayList<>(List.of(new Cnf(valid)));
        for (int place : Ladder.places(size)) {
            List<Literals> spoilt = new ArrayList<>(valid);
            spoilt.set(place, Literals.of(valid.get(place).first(), size + 1));
            formulas.add(new Cnf(spoilt));
        }
        validClauses(size).forEach(clause -> formulas.add(formula(clause)));
        return formulas;
    }

    public static List<Both<Numbers, Cnf>> satisfied(int size) {
        Literals row = row(size);
        List<Numbers> allButOne = new ArrayList<>(List.of(Numbers.interpretation(row)));
        List<Numbers> justOne = new ArrayList<>(List.of(Numbers.interpretation(negated(row))));
        for (int literal : deciding(row)) {
            allButOne.add(Numbers.interpretation(flipped(row, literal)));
            justOne.add(Numbers.interpretation(flipped(negated(row), -literal)));
        }
        return Parts.both(Small.pairs(allButOne, List.of(units(row))), Small.pairs(justOne, List.of(formula(row))));
    }

    public static List<Numbers> variables(int count) {
        return List.of(Numbers.variables(Literals.upTo(count)), Numbers.variables(Literals.of(count)));
    }

    /**
     * Each formula has one model, or none. With few variables every interpretation gets its turn, so one of the models
     * comes last in whatever order they are tried.
     */
    public static List<Cnf> satisfiable(int variables) {
        Literals all = Literals.upTo(variables);
        if (variables > MOST_FOR_EVERY_MODEL) {
            return List.of(units(all), units(negated(all)));
        }
        List<Cnf> formulas = new ArrayList<>(List.of(new Cnf(signings(variables))));
        signings(variables).forEach(model -> formulas.add(units(model)));
        return formulas;
    }
}

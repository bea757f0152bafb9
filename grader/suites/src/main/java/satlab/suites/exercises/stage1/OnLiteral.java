package satlab.suites.exercises.stage1;

import java.util.ArrayList;
import java.util.List;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Small;
import satlab.suites.definition.Definition;

/** The four exercises that take one literal, and share their cases. */
abstract class OnLiteral extends Definition<Literal> {
    @Override
    protected final Cases<Literal> cases() {
        return Cases.of(Literal::read)
                .examples("3", "-3", "-7")
                .edges("1", "-1", "128", "-128", "2000000000", "-2000000000")
                .andAll(() -> Small.literals(130))
                .random(6, (draw, i) -> new Literal(draw.between(5000, 999_999) * (Draw.even(i) ? 1 : -1)))
                .large(OnLiteral::large, 10, 2);
    }

    static String sign(Literal input) {
        return input + (input.value() < 0 ? " is negated" : " is a plain variable");
    }

    /** Lists the numbers around each power of a base, with both signs. */
    private static List<Literal> large(int base) {
        List<Literal> literals = new ArrayList<>();
        for (long power = base; power < Integer.MAX_VALUE; power *= base) {
            for (int number = (int) power - 1; number <= power + 1; number++) {
                literals.add(new Literal(number));
                literals.add(new Literal(-number));
            }
        }
        return literals;
    }
}

package satlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.vavr.collection.TreeSet;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClauseTest {
    @Test
    void clausesAreOrderedLikeWords() {
        List<Clause> ascending = List.of(
                Clause.of(),
                Clause.of(-Integer.MAX_VALUE),
                Clause.of(-2, 1),
                Clause.of(1),
                Clause.of(1, 2),
                Clause.of(1, 3),
                Clause.of(Integer.MAX_VALUE));
        for (int i = 0; i < ascending.size(); i++) {
            for (int j = 0; j < ascending.size(); j++) {
                assertThat(Integer.signum(ascending.get(i).compareTo(ascending.get(j))))
                        .as("%s against %s", ascending.get(i), ascending.get(j))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }

    @Test
    void orderAndRepeatsOfLiteralsDoNotMatter() {
        Clause descending = new Clause(TreeSet.of(Comparator.<Integer>reverseOrder(), 300, -2, 1));
        assertThat(descending)
                .isEqualTo(Clause.of(1, 300, -2, 1))
                .hasSameHashCodeAs(Clause.of(-2, 1, 300))
                .hasToString("{-2, 1, 300}");
        assertThat(descending.literals().head()).isEqualTo(-2);
    }

    @Test
    void containsAndWithoutMindTheSign() {
        Clause clause = Clause.of(-2, 1);
        assertThat(clause.contains(-2)).isTrue();
        assertThat(clause.contains(2)).isFalse();
        assertThat(clause.without(2)).isEqualTo(clause);
        assertThat(clause.without(-2)).isEqualTo(Clause.of(1));
        assertThat(clause.without(-2).without(1).isEmpty()).isTrue();
    }

    @Test
    void numbersWithNoComplementAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Clause.of(1, 0)).withMessage("0 is not a literal");
        assertThatIllegalArgumentException().isThrownBy(() -> Clause.of(Integer.MIN_VALUE));
    }
}

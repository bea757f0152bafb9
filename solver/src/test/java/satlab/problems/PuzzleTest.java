package satlab.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.TreeMap;
import org.junit.jupiter.api.Test;

class PuzzleTest {
    @Test
    void readsTowersFromTheBottom() {
        Puzzle puzzle = Puzzle.of(" 2 | 1 3", "3 2");
        assertThat(puzzle).isEqualTo(new Puzzle(TreeMap.of(1, 0, 2, 0, 3, 1), TreeMap.of(2, 3, 3, 0)));
        assertThat(puzzle).hasToString("Puzzle.of(\"1 3 | 2\", \"3 2\")");
    }

    @Test
    void refusesWhatIsNoArrangement() {
        assertThatThrownBy(() -> Puzzle.of("1 3", "1")).hasMessageContaining("without gaps");
        assertThatThrownBy(() -> Puzzle.of("1 2", "3")).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> Puzzle.of("1 2 | 1", "1")).hasMessageContaining("twice");
        assertThatThrownBy(() -> new Puzzle(TreeMap.of(1, 2, 2, 1), TreeMap.empty()))
                .hasMessageContaining("towers");
        assertThatThrownBy(() -> new Puzzle(TreeMap.of(1, 0, 2, 1, 3, 1), TreeMap.empty()))
                .hasMessageContaining("towers");
    }
}

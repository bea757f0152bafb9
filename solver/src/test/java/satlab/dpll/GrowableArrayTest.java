package satlab.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GrowableArrayTest {
    @Test
    void everyIntHasASlotOfItsOwn() {
        List<Integer> indices = List.of(0, 1, -1, 511, 512, -512, -513, 70_000, Integer.MAX_VALUE, Integer.MIN_VALUE);
        GrowableArray<String> array = new GrowableArray<>("unset");
        for (int index : indices) {
            assertThat(array.get(index)).isEqualTo("unset");
            array.set(index, "at " + index);
        }
        assertThat(indices).allSatisfy(index -> assertThat(array.get(index)).isEqualTo("at " + index));
    }
}

package satlab.suites.derived;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What an {@code int} may stand for. */
enum Whole implements Domain {
    LITERAL("a literal"),
    VARIABLE("a variable, so above 0"),
    COUNT("a number from 0 up"),
    NUMBER("a number of either sign");

    private final String words;

    Whole(String words) {
        this.words = words;
    }

    @Override
    public List<Object> ofSize(int size, int top) {
        return size != 1
                ? List.of()
                : IntStream.rangeClosed(0, top)
                        .flatMap(number -> IntStream.of(number, -number))
                        .distinct()
                        .filter(this::admits)
                        .<Object>mapToObj(number -> number)
                        .toList();
    }

    @Override
    public Object draw(Random random, int parts, int top) {
        int number = hasNames() ? 1 + random.nextInt(top) : random.nextInt(top + 1);
        return random.nextBoolean() && admits(-number) ? -number : number;
    }

    @Override
    public List<Object> smaller(Object value) {
        int number = (Integer) value;
        return hasNames()
                ? List.of()
                : IntStream.of(0, number / 2, number - Integer.signum(number))
                        .distinct()
                        .filter(less -> less != number)
                        .<Object>mapToObj(less -> less)
                        .toList();
    }

    @Override
    public boolean admits(Object value) {
        int number = (Integer) value;
        return switch (this) {
            case LITERAL -> number != 0 && number != Integer.MIN_VALUE;
            case VARIABLE -> number > 0;
            case COUNT -> number >= 0;
            case NUMBER -> true;
        };
    }

    @Override
    public boolean hasNames() {
        return this == LITERAL || this == VARIABLE;
    }

    @Override
    public String words() {
        return words;
    }
}

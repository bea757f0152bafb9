package satlab.grader.classroom;

import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Part {@code index} of {@code count}, from 1. Students are dealt out in turn, so parts differ by one at most. */
record Shard(int index, int count) {
    static final Shard ALL = new Shard(1, 1);

    <T> List<T> of(List<T> students) {
        return IntStream.range(0, students.size())
                .filter(position -> position % count == index - 1)
                .mapToObj(students::get)
                .toList();
    }

    /** Reads {@code I/N}. */
    static final class Converter implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            if (text.matches("\\d{1,6}/\\d{1,6}")) {
                int slash = text.indexOf('/');
                Shard shard = new Shard(
                        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
                if (shard.index >= 1 && shard.index <= shard.count) {
                    return shard;
                }
            }
            throw new TypeConversionException("expected I/N with I from 1 to N, such as 2/4, but got " + text);
        }
    }
}

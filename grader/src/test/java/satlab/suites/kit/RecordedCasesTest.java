package satlab.suites.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.GroupRun;

/**
 * No case changes by accident, as that could move a mark. {@code recorded-cases.tsv} has each group's weight, budget,
 * number of cases and checksum. After a change that is meant, copy the line that this test shows into that file.
 */
@Tag("slow")
class RecordedCasesTest {
    private static final Pattern EDGE = Pattern.compile("new Edge\\([^)]*\\)");

    static List<Exercise> exercises() throws IOException {
        List<String> names =
                recorded().stream().map(line -> line.split("\t", 2)[0]).toList();
        return Catalogue.exercises().stream()
                .filter(one -> names.contains(one.name()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anExerciseHasTheRecordedCases(Exercise exercise) throws Exception {
        assertThat(lines(exercise))
                .containsExactlyElementsOf(recorded().stream()
                        .filter(line -> line.startsWith(exercise.name() + "\t"))
                        .toList());
    }

    static List<String> lines(Exercise exercise) throws ReflectiveOperationException {
        System.setProperty("satlab.seed", "1");
        List<String> lines = new ArrayList<>();
        for (String suite : List.of(exercise.file().suite(), exercise.file().hiddenSuite())) {
            Object tests = Class.forName(suite).getConstructor().newInstance();
            String half = suite.equals(exercise.file().suite()) ? "public" : "hidden";
            for (Object test :
                    (List<?>) tests.getClass().getMethod(exercise.name()).invoke(tests)) {
                Object body = ((GroupRun) ((DynamicTest) test).getExecutable()).cases();
                Group group = held(body, Group.class);
                lines.add("%s\t%s\t%s\t%d\t%d\t%s"
                        .formatted(
                                exercise.name(), half, group.name(), group.weight(), group.budget(), checksum((Iterable<
                                                ?>)
                                        held(body, Supplier.class).get())));
            }
        }
        return lines;
    }

    private static String checksum(Iterable<?> cases) throws ReflectiveOperationException {
        List<Object> all = new ArrayList<>();
        cases.forEach(all::add);
        if (cases instanceof Seeded<?> seeded) {
            all.addAll(seeded.round(0));
            all.addAll(seeded.round(1));
        }
        CRC32 sum = new CRC32();
        for (Object input : all) {
            String java = (String) ask(input, "java");
            // A graph's edges are a set, in whatever order the case lists them.
            List<String> edges = EDGE.matcher(java)
                    .results()
                    .map(MatchResult::group)
                    .sorted()
                    .toList();
            String text = EDGE.matcher(java).replaceAll("") + edges + ask(input, "size") + "\n";
            sum.update(text.getBytes(StandardCharsets.UTF_8));
        }
        return all.size() + "\t" + Long.toHexString(sum.getValue());
    }

    private static Object ask(Object input, String question) throws ReflectiveOperationException {
        Method method = input.getClass().getMethod(question);
        method.setAccessible(true);
        return method.invoke(input);
    }

    /** A group's test keeps its parts to itself. */
    private static <T> T held(Object body, Class<T> type) throws IllegalAccessException {
        for (Field field : body.getClass().getDeclaredFields()) {
            if (field.getType() == type) {
                field.setAccessible(true);
                return type.cast(field.get(body));
            }
        }
        throw new IllegalStateException("a group's test holds no " + type);
    }

    private static List<String> recorded() throws IOException {
        try (InputStream in = RecordedCasesTest.class.getResourceAsStream("recorded-cases.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}

package satlab.grader.report;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.mark.ExampleTally;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/**
 * Reads what {@link ReportJson} writes, by binding it to records of the stored shape. Unknown keys are skipped; a
 * missing one is never taken for a zero.
 */
final class ReportJsonReader {
    private static final int MAX_BYTES = 16 << 20;
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    private ReportJsonReader() {}

    private record StoredReport(
            int format,
            String submission,
            long seed,
            double score,
            double max,
            boolean hidden,
            boolean carryForward,
            List<String> layers,
            List<StoredStage> stages,
            List<StoredNote> notes,
            String next,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredExamples> examples) {
        Report read() {
            List<StageResult> marks = stages.stream().map(StoredStage::read).toList();
            List<Note> remarks = notes.stream().map(StoredNote::read).toList();
            List<ExampleTally> tallies =
                    examples.stream().map(StoredExamples::read).toList();
            return new Report(
                    format, submission, seed, score, max, hidden, carryForward, layers, marks, remarks, next, tallies);
        }
    }

    private record StoredExamples(String name, int right, List<StoredWrong> wrong, int caught, int mistakes) {
        ExampleTally read() {
            List<ExampleTally.Wrong> lines = wrong.stream()
                    .map(one -> new ExampleTally.Wrong(one.line(), one.example(), one.why()))
                    .toList();
            return new ExampleTally(name, right, lines, caught, mistakes);
        }
    }

    private record StoredWrong(int line, String example, String why) {}

    private record StoredStage(int stage, String title, double score, double max, List<StoredExercise> exercises) {
        StageResult read() {
            return new StageResult(
                    stage,
                    title,
                    score,
                    max,
                    exercises.stream().map(StoredExercise::read).toList());
        }
    }

    private record StoredExercise(
            String name,
            double score,
            double max,
            Status status,
            String message,
            List<Violation> violations,
            String file,
            int line,
            List<GroupResult> groups,
            @JsonSetter(nulls = Nulls.SET) StoredFailure failure,
            List<String> blockedBy,
            List<String> carried,
            long steps,
            long modelSteps,
            String output,
            @JsonSetter(nulls = Nulls.SET) List<String> failingCallees,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredAdvice> advice) {
        ExerciseResult read() {
            return new ExerciseResult(
                    name,
                    score,
                    max,
                    status,
                    message,
                    violations,
                    new Place(file, line),
                    groups,
                    Optional.ofNullable(failure).map(StoredFailure::read),
                    blockedBy,
                    carried,
                    steps,
                    modelSteps,
                    output,
                    failingCallees == null ? blockedBy : failingCallees,
                    advice.stream().flatMap(StoredAdvice::read).toList());
        }
    }

    private record StoredAdvice(String kind, String file, int line, String text) {
        /** A later release may have more kinds. */
        Stream<Advice> read() {
            return Stream.of(Advice.Kind.values())
                    .filter(known -> known.toString().equals(kind))
                    .map(known -> new Advice(known, new Place(file, line), text));
        }
    }

    private record StoredFailure(
            Status status,
            String input,
            String java,
            String expected,
            String actual,
            String why,
            String mistake,
            String file,
            int line,
            String output,
            int size,
            @JsonSetter(nulls = Nulls.SET) String test) {
        Failure read() {
            return new Failure(status, input, java, expected, actual, why, mistake, new Place(file, line), output, size)
                    .withTest(test == null ? "" : test);
        }
    }

    private record StoredNote(
            String text,
            String file,
            int line,
            boolean review,
            @JsonSetter(nulls = Nulls.SET) Boolean staffOnly) {
        Note read() {
            return new Note(text, new Place(file, line), review, Boolean.TRUE.equals(staffOnly));
        }
    }

    static Report read(Path file) {
        JsonNode tree;
        try {
            tree = MAPPER.readTree(Text.read(file, MAX_BYTES));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInput(file.toString(), at == null ? 1 : at.getLineNr(), "not a report: the JSON is damaged");
        }
        // A later format may have any shape, so its number is read first.
        if (!tree.path("format").isInt()) {
            throw malformed(file, "format");
        }
        int format = tree.path("format").intValue();
        if (format < 1 || format > Report.FORMAT) {
            throw new BadInput(file + ": a report of format " + format + "; this satlab reads 1 to " + Report.FORMAT);
        }
        for (String key : List.of("score", "max")) {
            if (tree.findValues(key).stream().anyMatch(points -> Double.isInfinite(points.doubleValue()))) {
                throw malformed(file, key);
            }
        }
        try {
            return MAPPER.treeToValue(tree, StoredReport.class).read();
        } catch (JsonProcessingException e) {
            List<JsonMappingException.Reference> path =
                    e instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
            throw malformed(
                    file,
                    path.stream()
                            .map(JsonMappingException.Reference::getFieldName)
                            .filter(Objects::nonNull)
                            .reduce("stages", (outer, inner) -> inner));
        }
    }

    private static BadInput malformed(Path file, String key) {
        return new BadInput(file + ": not a report: \"" + key + "\" is missing or malformed");
    }
}

package satlab.grader.report;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Reads what {@link ReportJson} writes. Unknown keys are skipped; a missing one is never taken for a zero. */
final class ReportJsonReader {
    private static final int MAX_BYTES = 16 << 20;
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Path file;
    private final JsonNode node;

    private ReportJsonReader(Path file, JsonNode node) {
        this.file = file;
        this.node = node;
    }

    static Report read(Path file) {
        try {
            return new ReportJsonReader(file, MAPPER.readTree(Text.read(file, MAX_BYTES))).report();
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInput(file.toString(), at == null ? 1 : at.getLineNr(), "not a report: the JSON is damaged");
        }
    }

    private Report report() {
        int format = integer("format");
        if (format < 1 || format > Report.FORMAT) {
            throw new BadInput(file + ": a report of format " + format + "; this satlab reads 1 to " + Report.FORMAT);
        }
        return new Report(
                format,
                text("submission"),
                whole("seed"),
                number("score"),
                number("max"),
                flag("hidden"),
                flag("carryForward"),
                texts("layers"),
                objects("stages", ReportJsonReader::stage),
                objects("notes", note -> new Note(note.text("text"), note.place(), note.flag("review"))),
                text("next"));
    }

    private StageResult stage() {
        List<ExerciseResult> exercises = objects("exercises", ReportJsonReader::exercise);
        return new StageResult(integer("stage"), text("title"), number("score"), number("max"), exercises);
    }

    private ExerciseResult exercise() {
        return new ExerciseResult(
                text("name"),
                number("score"),
                number("max"),
                status(),
                text("message"),
                objects("violations", ReportJsonReader::violation),
                place(),
                objects("groups", ReportJsonReader::group),
                Optional.ofNullable(node.get("failure")).map(found -> new ReportJsonReader(file, found).failure()),
                texts("blockedBy"),
                texts("carried"),
                whole("steps"),
                whole("modelSteps"),
                text("output"));
    }

    private Violation violation() {
        return new Violation(text("rule"), text("file"), integer("line"), text("reason"), number("percent"));
    }

    private GroupResult group() {
        return new GroupResult(text("name"), integer("weight"), flag("passed"));
    }

    private Failure failure() {
        return new Failure(
                status(),
                text("input"),
                text("java"),
                text("expected"),
                text("actual"),
                text("why"),
                text("mistake"),
                place(),
                text("output"),
                integer("size"));
    }

    private Place place() {
        return new Place(text("file"), integer("line"));
    }

    private Status status() {
        String name = text("status");
        return Arrays.stream(Status.values())
                .filter(status -> status.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> malformed("status"));
    }

    private String text(String key) {
        return get(key, JsonNode::isTextual).textValue();
    }

    private int integer(String key) {
        return get(key, JsonNode::isInt).intValue();
    }

    private long whole(String key) {
        return get(key, value -> value.isInt() || value.isLong()).longValue();
    }

    private double number(String key) {
        return get(key, value -> value.isNumber() && Double.isFinite(value.doubleValue()))
                .doubleValue();
    }

    private boolean flag(String key) {
        return get(key, JsonNode::isBoolean).booleanValue();
    }

    private List<String> texts(String key) {
        return get(key, value -> value.isArray() && value.valueStream().allMatch(JsonNode::isTextual))
                .valueStream()
                .map(JsonNode::textValue)
                .toList();
    }

    private <T> List<T> objects(String key, Function<ReportJsonReader, T> read) {
        return get(key, JsonNode::isArray)
                .valueStream()
                .map(element -> read.apply(new ReportJsonReader(file, element)))
                .toList();
    }

    private JsonNode get(String key, Predicate<JsonNode> wellFormed) {
        JsonNode value = node.path(key);
        if (!wellFormed.test(value)) {
            throw malformed(key);
        }
        return value;
    }

    private BadInput malformed(String key) {
        return new BadInput(file + ": not a report: \"" + key + "\" is missing or malformed");
    }
}

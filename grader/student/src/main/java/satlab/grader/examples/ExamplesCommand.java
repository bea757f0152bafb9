package satlab.grader.examples;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.Collector;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.examples.Verdict.Faulty;
import satlab.grader.examples.Verdict.Kind;
import satlab.grader.mark.Plan;
import satlab.grader.source.ExamplesFile;

/** {@code satlab examples}. */
@Command(
        name = "examples",
        description = "Say which of your examples are wrong, and which mistakes the others catch. It needs no code.",
        sortOptions = false)
final class ExamplesCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "A file of examples, or a folder that has " + ExamplesFile.NAME + " (default: this checkout).")
    private Path source = Checkout.folder();

    @Option(
            names = "--stage",
            paramLabel = "N",
            split = ",",
            description = "Judge this stage's; repeatable (default: 1 to 3, and whatever else has examples).")
    private List<Integer> stages = new ArrayList<>();

    @Option(names = "--exercise", paramLabel = "NAME", split = ",", description = "Judge this one's; repeatable.")
    private List<String> exercises = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json (default: text).")
    private Format format = Format.TEXT;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Rubric rubric = Rubric.standard();
        List<Exercise> asked = Plan.select(stages, exercises);
        ExamplesFile file = read();
        Judged judged = Judged.of(file.text(), rubric, asked);
        if (stages.isEmpty() && exercises.isEmpty()) {
            judged = judged.withAllThatAreNamed();
        }
        String name = file.path().isEmpty() ? ExamplesFile.NAME : file.path();
        PrintWriter out = spec.commandLine().getOut();
        out.print(format == Format.JSON ? json(judged) : Page.of(judged, name));
        return 0;
    }

    private ExamplesFile read() throws IOException {
        if (!Files.isDirectory(source)) {
            return new ExamplesFile(source.toString(), Text.read(source, ExamplesFile.MOST_BYTES), List.of());
        }
        ExamplesFile file = Collector.examples(source);
        if (file.isBlank() && !file.doubts().isEmpty()) {
            throw new BadInput(file.doubts().get(0));
        }
        file.doubts().forEach(doubt -> spec.commandLine().getErr().println("satlab: " + Text.printable(doubt)));
        return file;
    }

    private static String json(Judged judged) throws IOException {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator out = factory.createGenerator(text).useDefaultPrettyPrinter()) {
            out.writeStartObject();
            out.writeArrayFieldStart("exercises");
            for (Judged.Part part : judged.parts()) {
                out.writeStartObject();
                out.writeStringField("name", part.exercise().name());
                out.writeNumberField("right", part.right().size());
                lines(out, "wrong", part.wrong());
                out.writeNumberField("caught", part.caught().size());
                out.writeNumberField("mistakes", part.mistakes());
                out.writeEndObject();
            }
            out.writeEndArray();
            lines(out, "unreadable", judged.faults(Kind.UNREADABLE));
            lines(out, "unjudged", judged.faults(Kind.UNJUDGED, Kind.BROKEN));
            out.writeEndObject();
        }
        return text + "\n";
    }

    private static void lines(JsonGenerator out, String key, List<Faulty> faults) throws IOException {
        out.writeArrayFieldStart(key);
        for (Faulty fault : faults) {
            out.writeStartObject();
            out.writeNumberField("line", fault.line());
            out.writeStringField("example", fault.example());
            out.writeStringField("why", fault.why());
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}

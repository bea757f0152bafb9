package satlab.tools.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.report.Pages;
import satlab.tools.course.Course;
import satlab.tools.course.Released;

/** {@code satlab compare}. */
@Command(description = "Show what search and learning save, on your own solver.")
@API(status = API.Status.INTERNAL)
public final class CompareCommand implements Callable<Integer> {
    private static final int STAGE = 3;
    private static final int LINE_WIDTH = 88;
    private static final String LEGEND = "None of these formulas has a model. The numbers are the dead ends met on the"
            + " way to that answer: interpretations that fail, or conflicts. One in brackets is too large to try, and"
            + " is worked out.";

    @Spec
    private CommandSpec spec;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
    private Path page;

    @Override
    public Integer call() throws Exception {
        Outputs.check("--html", page, null);
        if (!Released.has(STAGE)) {
            return show(Learner.Results.none("Your solver joins in at stage 3, which has not been released yet."));
        }
        return Course.observe(spec, () -> {
            // Short formulas first, so that a slow solver shows something of both families.
            var formulas = Family.ALL
                    .flatMap(family -> family.sizes().map(family.formula()))
                    .distinct()
                    .sortBy(formula -> formula.size());
            return show(Learner.run(formulas, spec.commandLine().getErr()));
        });
    }

    private int show(Learner.Results yours) throws IOException {
        List<Table> tables = Family.ALL.map(family -> Table.of(family, yours.counts()));
        String remark = yours.remark().map(Text::printable).orElse("");
        PrintWriter out = spec.commandLine().getOut();
        out.print(wrapped(LEGEND));
        for (Table table : tables) {
            out.print("\n" + table.title() + "\n" + wrapped(table.problem()) + "\n" + table.text() + "\n");
            out.print(wrapped(table.why()));
        }
        out.print(remark.isEmpty() ? "" : "\n" + wrapped(remark));
        out.flush();
        if (page != null) {
            Map<String, Object> parameters = Map.of("legend", LEGEND, "tables", tables, "remark", remark);
            Outputs.write(page, Pages.render("What learning saves", "compare", parameters, style(), ""));
            spec.commandLine().getErr().println("satlab: the charts are in " + Text.printable(page.toString()));
        }
        return 0;
    }

    private static String style() throws IOException {
        try (InputStream in = CompareCommand.class.getResourceAsStream("compare.css")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static String wrapped(String text) {
        return text.replaceAll("(.{1," + LINE_WIDTH + "})(\\s+|$)", "$1\n");
    }
}

package satlab.grader.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.testing.Marks;
import satlab.testing.Solutions;

/** Runs snippets as a submission would, many to one compilation. */
final class Probes {
    private static final String IMPORTS = """
            import java.io.*;
            import java.text.*;
            import java.time.*;
            import java.time.format.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import java.util.function.*;
            import java.util.logging.*;
            import java.util.regex.*;
            import java.util.stream.*;
            """;

    private Probes() {}

    /** Returns, for each snippet, the result of an exercise that runs it and then throws. */
    private static Report run(List<String> snippets) {
        List<Exercise> exercises =
                Rubric.standard().exercises(Catalogue.stage(1)).subList(0, snippets.size());
        Solutions solution = Solutions.model();
        for (int i = 0; i < snippets.size(); i++) {
            solution = solution.body("Formula." + exercises.get(i).name(), "throw Probe.run(" + i + ");");
        }
        String cases = IntStream.range(0, snippets.size())
                .mapToObj(i -> "case " + i + " -> { " + snippets.get(i) + " }")
                .collect(Collectors.joining("\n"));
        String probe = "package satlab.formula;\n" + IMPORTS + """
                final class Probe {
                    static void show(Object value) { System.out.print(value); }
                    static RuntimeException run(int which) {
                        try { switch (which) {
                %s
                        default -> {} } } catch (Exception e) { return new IllegalStateException(e); }
                        return new IllegalStateException("done");
                    }
                }""".formatted(cases);
        List<SourceFile> files = new ArrayList<>(solution.submission("").files());
        files.add(new SourceFile("Probe.java", "satlab.formula.Probe", probe));
        return Marks.of(
                new Submission("probe", files, List.of()),
                Marks.plan(false, exercises.stream().map(Exercise::name).toArray(String[]::new)));
    }

    /** Runs any number of snippets. */
    static List<ExerciseResult> all(List<String> snippets) {
        int batch = Rubric.standard().exercises(Catalogue.stage(1)).size();
        return IntStream.iterate(0, from -> from < snippets.size(), from -> from + batch)
                .mapToObj(from -> run(snippets.subList(from, Math.min(from + batch, snippets.size()))))
                .flatMap(report -> report.exercises().stream())
                .toList();
    }
}

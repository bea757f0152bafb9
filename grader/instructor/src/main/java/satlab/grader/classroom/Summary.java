package satlab.grader.classroom;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import satlab.grader.classroom.export.Result;
import satlab.grader.host.Launcher;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;
import satlab.grader.report.view.Words;

/** What a run prints about the class: its mean, and who needs the instructor. */
final class Summary {
    private static final int LISTED = 20;

    private final List<Result> results;
    private final Consumer<String> print;

    private Summary(List<Result> results, Consumer<String> print) {
        this.results = results;
        this.print = print;
    }

    static void print(List<Result> results, Plan plan, Setup setup, Consumer<String> print) {
        List<Result> marked =
                results.stream().filter(result -> result.total().isPresent()).toList();
        marked.stream()
                .mapToDouble(result -> result.total().getAsDouble())
                .average()
                .ifPresent(mean -> print.accept("Mean " + Points.format(mean) + " of "
                        + Points.format(marked.get(0).automatic().max()) + " over " + count(marked.size())
                        + cases(plan, setup) + "."));
        Summary summary = new Summary(results, print);
        summary.list("Handed in nothing:", result -> result.standing() == Standing.MISSING);
        summary.list("Not marked, and left without a score:", result -> result.standing() == Standing.NOT_MARKED);
        summary.list(
                "Marked, but the owner is in doubt, so no import file has a grade:",
                result ->
                        result.standing() == Standing.REVIEW && !result.entry().sure());
        summary.list(
                "Marked, but worth a look:",
                result -> result.standing() == Standing.REVIEW
                        && result.entry().sure()
                        && !result.flags().isEmpty());
        summary.awaiting(setup);
    }

    /** A deadline's own seed stays out of the output, which may end up in a log that students read. */
    private static String cases(Plan plan, Setup setup) {
        if (!plan.hidden()) {
            return ", on the public cases only";
        }
        return setup.deadline().isPresent() ? "" : ", seed " + plan.seed();
    }

    private void awaiting(Setup setup) {
        List<List<String>> awaited = results.stream()
                .map(result -> result.score().awaited())
                .filter(items -> !items.isEmpty())
                .toList();
        if (!awaited.isEmpty()) {
            print.accept(count(awaited.size()) + (awaited.size() == 1 ? " waits" : " wait") + " for "
                    + Words.list(
                            awaited.stream().flatMap(List::stream).distinct().toList())
                    + ", so no import file has their grade. To mark that: " + Launcher.command() + " review "
                    + setup.out() + " --marker NAME");
        }
    }

    static String count(int students) {
        return students + (students == 1 ? " student" : " students");
    }

    private void list(String heading, Predicate<Result> test) {
        List<Result> listed = results.stream().filter(test).toList();
        if (!listed.isEmpty()) {
            print.accept(heading);
        }
        listed.stream()
                .limit(LISTED)
                .forEach(result -> print.accept("  " + result.entry().id()
                        + result.reasons().stream()
                                .findFirst()
                                .map(": "::concat)
                                .orElse("")));
        if (listed.size() > LISTED) {
            print.accept("  and " + (listed.size() - LISTED) + " more, in grades.csv");
        }
    }
}

package satlab.grader.classroom.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;

/**
 * The column of a platform's gradebook that the marks are for.
 *
 * @param top its points, if they are known
 */
@API(status = API.Status.MAINTAINED)
public record Column(String title, OptionalDouble top) {
    private static final int MOST_NAMED = 3;
    private static final int HASH_DIGITS = 6;
    private static final double MOST_POINTS = 1e6;
    private static final Pattern RESERVED = Pattern.compile("(?is).*(current|final|override) (score|points|grade).*"
            + "|student|id|section|sis (user|login) id|integration id|root account|username|email address");

    /** Checks {@code --out-of}, which may be null. */
    public static OptionalDouble outOf(Double flag) {
        if (flag != null && !(flag > 0 && flag <= MOST_POINTS)) {
            throw new BadInput("--out-of must be above 0 and at most " + Points.format(MOST_POINTS));
        }
        return flag == null ? OptionalDouble.empty() : OptionalDouble.of(flag);
    }

    /** Checks {@code --assignment}, and returns it. An import would pass over a column with one of these titles. */
    public static String title(String assignment) {
        if (assignment.isBlank() || RESERVED.matcher(assignment.strip()).matches()) {
            throw new BadInput("--assignment cannot be \"" + assignment + "\": Canvas and other gradebooks take such a"
                    + " column for one of their own, and drop its grades; choose another title");
        }
        return assignment;
    }

    /**
     * Chooses it. An existing column is written to only if {@code assignment} names it.
     *
     * @param maxima the points of each assignment in a Canvas export, by titles such as {@code SAT solver (321)}
     */
    public static Column of(
            Optional<String> assignment,
            OptionalDouble outOf,
            Map<String, Double> maxima,
            Plan plan,
            Consumer<String> warn) {
        assignment.ifPresent(Column::title);
        List<String> found = maxima.keySet().stream()
                .filter(title -> assignment.map(wanted -> names(wanted, title)).orElse(maxima.size() == 1))
                .toList();
        if (found.size() > 1) {
            throw new BadInput("--assignment fits " + String.join(" and ", found) + "; give it with its number");
        }
        if (!maxima.isEmpty() && (found.isEmpty() || assignment.isEmpty())) {
            warn.accept("Canvas will propose a new assignment; to fill one that is on the roster, give --assignment"
                    + " with its title: " + String.join(", ", maxima.keySet()));
        }
        if (found.isEmpty()) {
            return new Column(assignment.orElse(titleOf(plan)), outOf);
        }
        double listed = maxima.get(found.get(0));
        if (outOf.isPresent() && outOf.getAsDouble() != listed) {
            warn.accept("the roster gives " + found.get(0) + " " + Points.format(listed) + " points, but --out-of"
                    + " decides");
        }
        return new Column(
                assignment.isPresent() ? found.get(0) : titleOf(plan), OptionalDouble.of(outOf.orElse(listed)));
    }

    private static boolean names(String wanted, String title) {
        String id = title.substring(title.lastIndexOf('('));
        return wanted.strip().endsWith(id) || title.equalsIgnoreCase(wanted.strip() + " " + id);
    }

    /** Canvas finds a column by its title, so two deadlines must not share one. */
    private static String titleOf(Plan plan) {
        List<Integer> stages =
                plan.exercises().stream().map(Exercise::stage).distinct().toList();
        List<String> names = plan.exercises().stream().map(Exercise::name).toList();
        String numbers = stages.stream().map(String::valueOf).collect(Collectors.joining("+"));
        if (stages.stream().map(Catalogue::stage).allMatch(plan::hasAll)) {
            return "satlab stage " + numbers;
        }
        return names.size() <= MOST_NAMED
                ? "satlab " + String.join("+", names)
                : "satlab stage " + numbers + " part " + Digest.of(names).substring(0, HASH_DIGITS);
    }
}

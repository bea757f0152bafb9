package satlab.grader.meter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Place;

/** Finds where a budget went, from samples of the stack. They are taken at fixed steps, so the answer never varies. */
final class Spending {
    private static final String LAMBDA = "lambda$";
    private static final int CALLERS_NAMED = 2;

    // Only a budget that runs out needs them read.
    private final List<Throwable> samples = new ArrayList<>();

    void sample() {
        samples.add(new Throwable());
    }

    /** Returns a clause that names the exercise whose own code and helpers took most steps, or else nothing. */
    String verdict() {
        Map<String, List<Sample>> byExercise = new LinkedHashMap<>();
        for (Throwable stack : samples) {
            Sample sample = read(stack.getStackTrace());
            if (!sample.exercises().isEmpty()) {
                byExercise
                        .computeIfAbsent(sample.exercises().get(0), name -> new ArrayList<>())
                        .add(sample);
            }
        }
        if (byExercise.isEmpty()) {
            return "";
        }
        List<Sample> costliest = largest(byExercise);
        Map<Sample, List<Sample>> alike = new LinkedHashMap<>();
        costliest.forEach(sample ->
                alike.computeIfAbsent(sample, same -> new ArrayList<>()).add(sample));
        Sample usual = largest(alike).get(0);
        StringBuilder words = new StringBuilder(2 * costliest.size() > samples.size() ? "; most" : "; many")
                .append(" of them were spent in ")
                .append(usual.exercises().get(0))
                .append(usual.place().known() ? " (" + usual.place() + ")" : "");
        usual.exercises().stream()
                .skip(1)
                .limit(CALLERS_NAMED)
                .forEach(caller -> words.append(", called by ").append(caller));
        return words.toString();
    }

    private static List<Sample> largest(Map<?, List<Sample>> groups) {
        List<Sample> largest = List.of();
        for (List<Sample> group : groups.values()) {
            largest = group.size() > largest.size() ? group : largest;
        }
        return largest;
    }

    private static Sample read(StackTraceElement[] trace) {
        List<String> exercises = new ArrayList<>();
        Place place = Place.NONE;
        for (StackTraceElement frame : trace) {
            if (Meter.SUBMISSION_LOADER.equals(frame.getClassLoaderName())) {
                place = place.known() || !exercises.isEmpty() ? place : Meter.place(frame);
                exerciseOf(frame).filter(name -> !exercises.contains(name)).ifPresent(exercises::add);
            }
        }
        return new Sample(exercises, place);
    }

    private static Optional<String> exerciseOf(StackTraceElement frame) {
        String method = frame.getMethodName();
        int end = method.lastIndexOf('$');
        if (method.startsWith(LAMBDA) && end > LAMBDA.length()) {
            method = method.substring(LAMBDA.length(), end);
        }
        return Catalogue.exerciseOf(frame.getClassName(), method).map(Exercise::name);
    }

    /** The exercises on a stack, innermost first, and its innermost submitted line. */
    private record Sample(List<String> exercises, Place place) {}
}

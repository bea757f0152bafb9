package satlab.grader.meter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Finds where a budget went, from samples of the stack. They are taken at fixed steps, so the answer never varies. */
final class Spending {
    private static final String LAMBDA = "lambda$";
    private static final int CALLERS_NAMED = 2;

    // A loop that turns less often in half a budget is more likely waiting for slow code.
    private static final int TURNS_OF_AN_ENDLESS_LOOP = 50;

    // Only a budget that runs out needs them read.
    private final List<Throwable> samples = new ArrayList<>();

    // Of the call that is running.
    private final List<Loop> loops = new ArrayList<>();
    private int firstSample;

    void sample() {
        samples.add(new Throwable());
    }

    void newCall() {
        loops.clear();
        firstSample = samples.size();
    }

    void turned(String file, int firstLine, int lastLine) {
        for (Loop loop : loops) {
            if (loop.firstLine == firstLine && loop.file.equals(file)) {
                loop.lastLine = Math.max(loop.lastLine, lastLine);
                loop.turns++;
                return;
            }
        }
        loops.add(new Loop(file, firstLine, lastLine));
    }

    /** Makes the stop for a budget that has run out. It blames a loop that did not end, or else the costliest code. */
    Stop stop(String why) {
        return endless()
                .map(loop -> new Stop(
                        Status.OVER_BUDGET,
                        why + "; this loop was still turning: does it ever reach its end?",
                        new Place(loop.file, loop.firstLine)))
                .orElseGet(() -> new Stop(Status.OVER_BUDGET, why + verdict(), Place.NONE));
    }

    /** Finds the outermost loop that kept turning and was never left. The loops inside it end, or it could not turn. */
    private Optional<Loop> endless() {
        List<List<Place>> stacks = samples.subList(firstSample, samples.size()).stream()
                .map(stack -> Stream.of(stack.getStackTrace()).map(Meter::place).toList())
                .toList();
        if (2 * stacks.size() <= samples.size()) {
            return Optional.empty();
        }
        List<Place> last = stacks.get(stacks.size() - 1);
        for (int i = last.size() - 1; i >= 0; i--) {
            Place place = last.get(i);
            Optional<Loop> found = loops.stream()
                    .filter(loop -> loop.turns >= TURNS_OF_AN_ENDLESS_LOOP && loop.holds(place))
                    .filter(loop ->
                            stacks.stream().allMatch(stack -> stack.stream().anyMatch(loop::holds)))
                    .min(Comparator.comparingInt(loop -> loop.firstLine));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns a clause that names the exercise whose own code and helpers took most steps, or else nothing. */
    private String verdict() {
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
                exerciseOf(frame)
                        .map(Exercise::name)
                        .filter(name -> !exercises.contains(name))
                        .ifPresent(exercises::add);
            }
        }
        return new Sample(exercises, place);
    }

    /** Finds the exercise whose method, or lambda, a frame is in. */
    static Optional<Exercise> exerciseOf(StackTraceElement frame) {
        String method = frame.getMethodName();
        int end = method.lastIndexOf('$');
        if (method.startsWith(LAMBDA) && end > LAMBDA.length()) {
            method = method.substring(LAMBDA.length(), end);
        }
        return Catalogue.exerciseOf(frame.getClassName(), method);
    }

    private static final class Loop {
        private final String file;
        private final int firstLine;
        private int lastLine;
        private long turns = 1;

        Loop(String file, int firstLine, int lastLine) {
            this.file = file;
            this.firstLine = firstLine;
            this.lastLine = lastLine;
        }

        boolean holds(Place place) {
            return place.file().equals(file) && firstLine <= place.line() && place.line() <= lastLine;
        }
    }

    /** The exercises on a stack, innermost first, and its innermost submitted line. */
    private record Sample(List<String> exercises, Place place) {}
}

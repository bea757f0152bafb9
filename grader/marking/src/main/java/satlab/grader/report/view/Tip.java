package satlab.grader.report.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** A piece of advice on an exercise that passes. All its text is printable. */
@API(status = API.Status.INTERNAL)
public record Tip(String exercise, Place place, String text) {
    /** Lists the tips, the most pressing first. One on a helper that several exercises share is given once. */
    public static List<Tip> of(List<ExerciseResult> exercises) {
        Map<Advice, String> owners = new LinkedHashMap<>();
        exercises.stream()
                .filter(exercise -> exercise.status() == Status.PASSED)
                .forEach(exercise -> exercise.advice().forEach(advice -> owners.putIfAbsent(advice, exercise.name())));
        return owners.keySet().stream()
                .sorted(Comparator.comparing(Advice::kind))
                .map(advice -> new Tip(Words.line(owners.get(advice)), advice.place(), Words.line(advice.text())))
                .toList();
    }

    /** Names the exercise and the line. */
    public String heading() {
        return "ADVICE  " + exercise + "  " + Words.line(place.toString()) + "  (costs no points)";
    }
}

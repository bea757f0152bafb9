package satlab.grader.classroom.adjust;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import satlab.grader.report.FinalMark;

/**
 * A student's points once every change is applied.
 *
 * @param points of each stage and exercise, by the names that the sheet uses; empty if nothing was marked
 * @param daysLate empty without a deadline, or if the time is unknown
 * @param penalty the points that lateness cost
 * @param doubts the reasons for an instructor to look at it
 */
public record Score(
        FinalMark mark,
        Map<String, Double> points,
        boolean late,
        OptionalInt daysLate,
        double penalty,
        List<String> doubts) {}

package satlab.grader.report.view;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The figures of the class page. They count marked submissions only.
 *
 * @param marked how many those are
 * @param perfect how many of them have full marks
 * @param mistakes the commonest first
 */
@API(status = API.Status.MAINTAINED)
public record Charts(
        int marked,
        double max,
        double mean,
        double median,
        int perfect,
        List<Bin> bins,
        List<StageRates> stages,
        List<Mistake> mistakes) {

    /** One bar of the histogram, for scores from {@code from} to {@code to} percent. */
    public record Bin(int from, int to, int count) {}

    /** The exercises of one stage, and its mean score. */
    public record StageRates(int stage, String title, double mean, double max, List<Rate> exercises) {}

    /** How one exercise went across the class. */
    public record Rate(String exercise, Map<Tone, Integer> counts) {
        public int count(Tone tone) {
            return counts.getOrDefault(tone, 0);
        }

        /** Counts those who passed its tests, whatever rules they broke. */
        public int passed() {
            return count(Tone.GOOD) + count(Tone.RULE);
        }
    }

    /** A misconception or a broken rule, how many have it, and the first few of them. */
    public record Mistake(Tone tone, String exercise, String text, int count, List<Link> examples) {}

    /** Leads to a student's page. */
    public record Link(String name, String href) {}

    public int tallestBin() {
        return bins.stream().mapToInt(Bin::count).max().orElse(0);
    }
}

package satlab.grader.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

/** Measures how often a report names the cause of a slip. It prints each report's account, to be read. */
@Tag("slow")
class BlameTest {
    private static final String SLIPS = "grader/src/test/resources/satlab/grader/mark/slips.yaml";

    @Test
    void mostSlipsAreTracedToTheirLineOrNamed() {
        Map<String, List<List<String>>> styles =
                new Yaml().load(Solutions.read(Solutions.ROOT.resolve(System.getProperty("satlab.slips", SLIPS))));
        int all = 0;
        int traced = 0;
        int named = 0;
        int misled = 0;
        for (Map.Entry<String, List<List<String>>> style : styles.entrySet()) {
            for (List<String> slip : style.getValue()) {
                Submission right = WholeSolution.named(style.getKey()).submission();
                Place home = place(right, slip.get(1));
                ExerciseResult result = Marks.of(
                                edited(right, slip.get(1), slip.get(2)), Marks.plan(false, slip.get(0)))
                        .exercises()
                        .get(0);
                assertThat(result.failure()).as("%s", slip).isPresent();
                Failure failure = result.failure().get();
                boolean onLine = failure.place().equals(home)
                        || result.advice().stream()
                                .anyMatch(advice -> advice.place().equals(home));
                all++;
                traced += onLine ? 1 : 0;
                named += onLine || !failure.mistake().isEmpty() ? 1 : 0;
                misled += !onLine && !result.advice().isEmpty() ? 1 : 0;
                System.out.printf(
                        "%s %s at %s, %s: %s | %s%n",
                        onLine ? "+" : "-", slip.get(0), home, failure.place(), failure.mistake(), result.advice());
            }
        }
        System.out.printf("%d slips: %d on their line, %d named or on it, %d on another%n", all, traced, named, misled);

        assertThat(named).isGreaterThanOrEqualTo(all * 8 / 10);
        assertThat(misled).isLessThanOrEqualTo(all / 10);
    }

    private static Place place(Submission submission, String code) {
        List<SourceFile> homes = submission.files().stream()
                .filter(file -> file.text().contains(code))
                .toList();
        assertThat(homes).as(code).hasSize(1);
        return new Place(homes.get(0).fileName(), Marks.lineOf(homes.get(0).text(), code));
    }

    private static Submission edited(Submission submission, String right, String wrong) {
        List<SourceFile> files = submission.files().stream()
                .map(file -> new SourceFile(
                        file.path(),
                        file.className(),
                        file.text().replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong))))
                .toList();
        return new Submission(submission.name(), files, List.of());
    }
}

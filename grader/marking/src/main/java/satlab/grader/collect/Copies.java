package satlab.grader.collect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Picks one of several copies of a class, and says which and why. Each test narrows the field until one is left. */
final class Copies {
    // Files that were unpacked or checked out together differ in time by accident.
    private static final long SAME_MOMENT_MILLIS = 60_000;
    private static final int LISTED = 3;
    private static final String LATEST = "it is the latest upload";
    // Not in a folder's name after a dash, where it is most often a date.
    private static final Pattern COPY_NUMBER =
            Pattern.compile("(?:(?<!-\\d\\d)-(?=\\d+\\.)|\\()(\\d{1,3})\\)?(?=[./]|$)");
    private static final Pattern SET_ASIDE = Pattern.compile("(?:(?<![a-zA-Z])|(?<=[a-z])(?=[A-Z]))"
            + "(?i:back-?ups?|bak|bkp|old|older|copy|copie|copia|kopie|orig|original|previous|prev|draft|saved|vechi)"
            + "(?![a-z])");

    private final List<Candidate> all;
    private final String fileName;
    private List<Candidate> left;
    private String reason = "";
    private boolean doubtful;

    private Copies(List<Candidate> all, String simpleName) {
        this.all = all;
        this.fileName = simpleName + ".java";
        this.left = all;
    }

    /** Picks a stage file. Nobody means to hand in an untouched stub in place of their work, wherever it lies. */
    static Choice ofStage(StageFile file, List<Candidate> all, List<Note> notes) {
        if (all.size() == 1) {
            return Choice.among(all, all.get(0), file.stage());
        }
        Copies copies = new Copies(all, file.simpleName());
        List<Pattern> stubs = stubs(file);
        ToLongFunction<Candidate> todo = copy -> stubs.stream()
                .filter(stub -> stub.matcher(copy.outline().code()).find())
                .count();
        copies.keep(copy -> todo.applyAsLong(copy) < stubs.size(), "an untouched stub is never preferred");
        List<Candidate> begun = copies.left;
        copies.keepMeant();
        String own = "it is at the project's own path";
        copies.keep(copy -> copy.path().equals(file.path()), own);
        copies.keep(copy -> copy.path().endsWith("/" + file.path()), own);
        copies.keep(
                copy -> ("/" + copy.path())
                        .endsWith(file.path().substring(file.module().length())),
                own);
        Candidate chosen = copies.latest();
        copies.doubtful |= all.stream().anyMatch(copy -> todo.applyAsLong(copy) < todo.applyAsLong(chosen));
        copies.report(chosen, notes);
        return Choice.among(begun, chosen, file.stage());
    }

    static boolean isUntouched(StageFile file, String code) {
        return stubs(file).stream().allMatch(stub -> stub.matcher(code).find());
    }

    /** Picks a helper: the one nearest to the file that names it. */
    static Choice ofHelper(String name, List<Candidate> all, Unit user, List<Note> notes) {
        Copies copies = new Copies(all, name);
        String near = user.file().path();
        copies.keepGreatest(copy -> sharedFolders(copy.path(), near), "it is nearest to " + near);
        copies.keepMeant();
        Candidate chosen = copies.latest();
        copies.report(chosen, notes);
        return Choice.among(all, chosen, user.stage());
    }

    /** Goes by what the student did on purpose. A file's time says less: making a backup gives it a new one. */
    private void keepMeant() {
        keep(copy -> FileType.ofName(copy.fileName()) == FileType.JAVA, "it is a .java file");
        keepGreatest(Candidate::order, LATEST);
        keepGreatest(copy -> -SET_ASIDE.matcher(copy.path()).results().count(), "its name is not that of a backup");
    }

    private Candidate latest() {
        long newest = left.stream().mapToLong(Candidate::modified).max().orElseThrow();
        keep(copy -> newest - copy.modified() < SAME_MOMENT_MILLIS, LATEST);
        keepGreatest(Copies::copyNumber, LATEST);
        keep(copy -> copy.fileName().equals(fileName), "it has the class's own name");
        keepGreatest(copy -> -copy.path().chars().filter(c -> c == '/').count(), "it is nearest to the top folder");
        keepGreatest(Candidate::modified, LATEST);
        doubtful = differ(left);
        Candidate last =
                left.stream().max(Comparator.comparing(Candidate::path)).orElseThrow();
        keep(last::equals, "they are equally new, and it is the last by name");
        return last;
    }

    private void keepGreatest(ToLongFunction<Candidate> measure, String why) {
        long greatest = left.stream().mapToLong(measure).max().orElseThrow();
        keep(copy -> measure.applyAsLong(copy) == greatest, why);
    }

    private void keep(Predicate<Candidate> test, String why) {
        List<Candidate> kept = left.stream().filter(test).toList();
        if (!kept.isEmpty()) {
            reason = differ(left) ? why : reason;
            left = kept;
        }
    }

    private static boolean differ(List<Candidate> copies) {
        return copies.stream()
                .anyMatch(copy -> !copy.text().equals(copies.get(0).text()));
    }

    private void report(Candidate chosen, List<Note> notes) {
        List<String> others = new ArrayList<>();
        all.stream().filter(copy -> !copy.text().equals(chosen.text())).forEach(copy -> others.add(copy.path()));
        if (others.isEmpty()) {
            return;
        }
        String listed = String.join(", ", others.subList(0, Math.min(LISTED, others.size())))
                + (others.size() > LISTED ? " and " + (others.size() - LISTED) + " more" : "");
        notes.add(new Note(
                "there are different copies; marked " + chosen.path() + " and not " + listed + ", because " + reason,
                new Place(fileName, 0),
                doubtful));
    }

    private static List<Pattern> stubs(StageFile file) {
        return Rubric.standard().exercises().stream()
                .filter(exercise -> exercise.file().equals(file))
                .flatMap(exercise -> exercise.methods().stream())
                .map(method -> Pattern.compile("\\b" + Pattern.quote(method)
                        + "\\s*\\([^(){};]*+\\)\\s*+\\{\\s*+throw\\s+new\\s+[\\w.]*Todo\\b"))
                .toList();
    }

    /** Browsers and Canvas number each later file of one name: {@code Formula (2).java}, {@code work-1.zip}. */
    private static long copyNumber(Candidate copy) {
        long sum = 0;
        for (Matcher number = COPY_NUMBER.matcher(copy.path()); number.find(); ) {
            sum += Long.parseLong(number.group(1));
        }
        return sum;
    }

    private static long sharedFolders(String one, String other) {
        long shared = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()) && one.charAt(i) == other.charAt(i); i++) {
            shared += one.charAt(i) == '/' ? 1 : 0;
        }
        return shared;
    }
}

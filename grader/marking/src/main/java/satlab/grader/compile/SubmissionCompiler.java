package satlab.grader.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Compiles and {@linkplain Repair repairs} by turns until nothing is wrong. Keep one: it is far quicker warm. */
@API(status = API.Status.MAINTAINED)
public final class SubmissionCompiler {
    private static final int ROUNDS_BEFORE_GIVING_UP = 80;
    private static final String NOT_HANDED_IN = "// not handed in";

    private static final SourceFile WARM_UP = new SourceFile(
            "Warm.java", "Warm", "class Warm { Object up() { return java.util.Optional.of(1).map(n -> n + 1); } }");

    private final Javac javac;

    public SubmissionCompiler() {
        requireJdk();
        javac = new Javac();
    }

    /** Makes one that has already indexed the class path and loaded itself, which is a third of a first compilation. */
    public static SubmissionCompiler warm() throws IOException {
        SubmissionCompiler compiler = new SubmissionCompiler();
        compiler.javac.start(List.of(new Draft(WARM_UP))).resolve();
        return compiler;
    }

    /** Says what to install if this Java has no compiler. */
    public static void requireJdk() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new BadInput("the Java at " + System.getProperty("java.home") + " has no compiler (javac);"
                    + " marking needs a JDK, version 17 or later, not just a JRE");
        }
    }

    /** Makes a file that stands for one that cannot be compiled at all. */
    public static SourceFile refused(StageFile file, String why) {
        String text = Stubs.file(file, Stubs.notCompiled(why, new Place(file.fileName(), 0)));
        return new SourceFile(file.path(), file.className(), text);
    }

    /**
     * Compiles the wanted stage files and whichever others they name.
     *
     * @param inspector reads the resolved trees; it may be called more than once, and its last answer is kept
     */
    public <T> Compiled<T> compile(
            List<SourceFile> submitted, Collection<StageFile> wanted, Function<Resolved, T> inspector) {
        Repair repair = new Repair();
        List<Draft> drafts = drafts(submitted, wanted, repair);
        try {
            for (int round = 0; round < 2 * ROUNDS_BEFORE_GIVING_UP; round++) {
                Optional<Compiled<T>> compiled = attempt(drafts, repair, round >= ROUNDS_BEFORE_GIVING_UP, inspector);
                if (compiled.isPresent()) {
                    return compiled.get();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalStateException("the stand-ins themselves do not compile");
    }

    private <T> Optional<Compiled<T>> attempt(
            List<Draft> drafts, Repair repair, boolean givingUp, Function<Resolved, T> inspector) throws IOException {
        Javac.Run run = javac.start(drafts);
        List<Problem> problems = run.parse();
        boolean syntax = !problems.isEmpty();
        if (!syntax) {
            if (completed(drafts, repair)) {
                return Optional.empty();
            }
            problems = run.resolve();
        }
        if (problems.isEmpty()) {
            T inspection = inspector.apply(run.resolved());
            problems = run.generate();
            if (problems.isEmpty()) {
                return bridged(drafts, run.classes())
                        ? Optional.empty()
                        : Optional.of(new Compiled<>(linked(drafts, run.classes()), notes(drafts, repair), inspection));
            }
        }
        for (Map.Entry<Draft, List<Problem>> file : causes(drafts, problems, syntax)) {
            if (givingUp) {
                repair.abandon(file.getKey(), file.getValue().get(0));
            } else if (syntax) {
                repair.mendSyntax(file.getKey(), file.getValue().get(0));
            } else {
                repair.mend(file.getKey(), file.getValue());
            }
        }
        return Optional.empty();
    }

    /** Sorts problems by file. Those in bodies wait for a later round while a declaration could be their cause. */
    private static List<Map.Entry<Draft, List<Problem>>> causes(
            List<Draft> drafts, List<Problem> problems, boolean syntax) {
        List<Map.Entry<Draft, List<Problem>>> all = new ArrayList<>();
        List<Map.Entry<Draft, List<Problem>>> declarations = new ArrayList<>();
        for (Draft draft : drafts) {
            List<Problem> own = problems.stream()
                    .filter(problem -> problem.place().file().equals(draft.fileName()))
                    .toList();
            List<Problem> outside = own.stream()
                    .filter(problem -> !Repair.inBody(draft, problem))
                    .toList();
            if (!own.isEmpty()) {
                all.add(Map.entry(draft, own));
            }
            if (!outside.isEmpty()) {
                declarations.add(Map.entry(draft, outside));
            }
        }
        return syntax || declarations.isEmpty() ? all : declarations;
    }

    private static List<Note> notes(List<Draft> drafts, Repair repair) {
        List<Note> notes = new ArrayList<>(repair.notes());
        drafts.forEach(draft -> notes.addAll(draft.notes()));
        return notes;
    }

    private static boolean completed(List<Draft> drafts, Repair repair) {
        boolean changed = false;
        for (Draft draft : drafts) {
            String before = draft.text();
            draft.stageFile().ifPresent(file -> repair.complete(draft, file));
            changed |= !draft.text().equals(before);
        }
        return changed;
    }

    private static boolean bridged(List<Draft> drafts, Map<String, byte[]> classes) {
        boolean changed = false;
        for (Draft draft : drafts) {
            Optional<StageFile> file = draft.stageFile();
            if (file.isPresent() && !classes.containsKey(draft.className())) {
                draft.rewrite(
                        refused(file.get(), "its package must be " + file.get().packageName())
                                .text());
                changed = true;
            } else if (file.isPresent()) {
                for (Method method : Signatures.unmatched(file.get(), classes.get(draft.className()))) {
                    draft.append(Stubs.bridge(method));
                    changed = true;
                }
            }
        }
        return changed;
    }

    private static Map<String, byte[]> linked(List<Draft> drafts, Map<String, byte[]> classes) {
        for (Draft draft : drafts) {
            draft.stageFile()
                    .ifPresent(
                            file -> classes.compute(file.className(), (name, bytes) -> Signatures.link(file, bytes)));
        }
        return classes;
    }

    private static List<Draft> drafts(List<SourceFile> submitted, Collection<StageFile> wanted, Repair repair) {
        List<SourceFile> unused = new ArrayList<>(submitted);
        for (StageFile file : Catalogue.files()) {
            if (submitted.stream().noneMatch(source -> source.className().equals(file.className()))) {
                unused.add(new SourceFile(file.path(), file.className(), NOT_HANDED_IN));
            }
        }
        List<Draft> drafts = new ArrayList<>();
        take(
                unused,
                drafts,
                source -> wanted.stream().anyMatch(file -> file.className().equals(source.className())));
        for (int i = 0; i < drafts.size(); i++) {
            // Before the first round, since the compiler may accept these and read the file wrongly.
            Merge.settle(drafts.get(i), repair);
            Leftovers.closeComments(drafts.get(i), repair);
            String code = drafts.get(i).code();
            // A helper can share its file with others, so its file's name may appear nowhere.
            take(unused, drafts, source -> Catalogue.file(source.className()).isEmpty() || names(code, source));
        }
        return drafts;
    }

    private static boolean names(String code, SourceFile source) {
        String name = source.fileName().replace(".java", "");
        return code.contains(name)
                && Pattern.compile("\\b" + name + "\\b").matcher(code).find();
    }

    private static void take(List<SourceFile> from, List<Draft> to, Predicate<SourceFile> chosen) {
        from.removeIf(source -> chosen.test(source) && to.add(new Draft(stubbedIfMissing(source))));
    }

    /** Stubs take time to write, and most runs never use those of the electives. */
    private static SourceFile stubbedIfMissing(SourceFile source) {
        Optional<StageFile> file = Catalogue.file(source.className());
        if (file.isEmpty() || !source.text().equals(NOT_HANDED_IN)) {
            return source;
        }
        String body = Stubs.missing(source.fileName() + " was not handed in", new Place(source.fileName(), 0));
        return new SourceFile(file.get().path(), source.className(), Stubs.file(file.get(), body));
    }
}

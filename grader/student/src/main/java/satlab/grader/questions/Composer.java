package satlab.grader.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.questions.Question.Kind;
import satlab.grader.questions.Subject.Worth;
import satlab.grader.source.SourceFile;
import satlab.grader.worker.Probe;

/**
 * Chooses and makes one student's questions, in the worker.
 *
 * @param spare the exercises to be worked by hand if the code gives too few questions, the first choice first
 */
record Composer(List<SourceFile> files, List<String> solved, List<Repair> repairs, List<ByHand> spare, long seed)
        implements Probe<Question[]> {
    // Each costs compile time whether or not it is asked.
    private static final int MOST_PREDICTS = 7;
    private static final int MOST_BREAKS = 5;

    // With the answers, this many fill two pages.
    private static final int MOST_LINES = 100;

    /** A question that may come to nothing. */
    private record Candidate(Kind kind, String exercise, Worth worth, int lines, Supplier<Optional<Question>> maker) {
        int stage() {
            return Catalogue.exercise(exercise).stage();
        }
    }

    @Override
    public Question[] run(Compiler compiler) {
        Random random = new Random(seed);
        List<Question> asked = solved.isEmpty() && repairs.isEmpty() ? new ArrayList<>() : onCode(compiler, random);
        // Several times round, for a deadline with only one or two exercises.
        for (int i = 0; i < Questions.FEWEST * spare.size() && asked.size() < Questions.FEWEST; i++) {
            spare.get(i % spare.size())
                    .ask(random)
                    .filter(question -> !asked.contains(question))
                    .ifPresent(asked::add);
        }
        List<String> order = Catalogue.exercises().stream().map(Exercise::name).toList();
        asked.sort(Comparator.comparing((Question question) -> order.indexOf(question.exercise()))
                .thenComparing(Question::kind));
        return asked.toArray(Question[]::new);
    }

    private List<Question> onCode(Compiler compiler, Random random) {
        Code code = new Code(files);
        Lab lab = new Lab(code);
        List<Candidate> candidates = candidates(code, lab, random);
        if (!candidates.isEmpty()) {
            lab.compile(
                    compiler,
                    Stream.concat(solved.stream(), repairs.stream().map(Repair::exercise))
                            .mapToInt(name -> Catalogue.exercise(name).stage())
                            .max()
                            .orElseThrow());
        }
        List<Question> asked = new ArrayList<>();
        while (asked.size() < Questions.FULL && !candidates.isEmpty()) {
            Candidate next = Collections.min(candidates, preference(asked));
            candidates.remove(next);
            next.maker().get().ifPresent(asked::add);
        }
        return asked;
    }

    /** Aims at one repair, one trace, two breaks and predictions for the rest, over all stages and within two pages. */
    private static Comparator<Candidate> preference(List<Question> asked) {
        int room = MOST_LINES
                - asked.stream().mapToInt(question -> question.code().size()).sum();
        int fairShare = room / (Questions.FULL - asked.size());
        return Comparator.comparing((Candidate next) -> next.lines() > room)
                .thenComparing(next -> count(asked, next.kind()) >= quota(next.kind()))
                .thenComparing(Candidate::worth)
                .thenComparing(next ->
                        asked.stream().anyMatch(question -> question.exercise().equals(next.exercise())))
                .thenComparing(next -> List.of(Kind.REPAIR, Kind.TRACE, Kind.BREAK, Kind.PREDICT)
                        .indexOf(next.kind()))
                .thenComparing(next -> next.lines() > 1.5 * fairShare)
                .thenComparing(next -> asked.stream()
                        .filter(question ->
                                Catalogue.exercise(question.exercise()).stage() == next.stage())
                        .count());
    }

    private static int quota(Kind kind) {
        return switch (kind) {
            case REPAIR, TRACE, BY_HAND -> 1;
            case BREAK -> 2;
            case PREDICT -> 3;
        };
    }

    private static long count(List<Question> asked, Kind kind) {
        return asked.stream().filter(question -> question.kind() == kind).count();
    }

    private List<Candidate> candidates(Code code, Lab lab, Random random) {
        List<Candidate> candidates = new ArrayList<>();
        for (Repair repair : repairs) {
            Excerpt excerpt = code.excerpt(List.of(repair.exercise()));
            if (!excerpt.members().isEmpty()) {
                candidates.add(candidate(
                        Kind.REPAIR, repair.exercise(), Worth.MAIN, excerpt, repair.prepare(excerpt, lab, random)));
            }
        }
        if (solved.contains(Trace.EXERCISE)) {
            Excerpt excerpt = code.excerpt(List.of(Trace.EXERCISE));
            candidates.add(candidate(
                    Kind.TRACE, Trace.EXERCISE, Worth.MAIN, excerpt, () -> new Trace(excerpt, lab).ask(random)));
        }
        int predicts = 0;
        int breaks = 0;
        for (Subject subject : subjects(random)) {
            Excerpt excerpt = code.excerpt(subject.alsoShown().prepend(subject.exercise()));
            if (excerpt.members().isEmpty()) {
                continue;
            }
            // With lines left out, the student could not follow a change or a value, and gets the bare question.
            Excerpt edited = excerpt.complete() ? excerpt : Excerpt.NONE;
            Worth worth = excerpt.complete() ? subject.worth() : Worth.RESERVE;
            if (subject.domain().isPresent() && breaks < MOST_BREAKS) {
                Break question = new Break(subject, edited, lab, random);
                if (question.hasChanges()) {
                    breaks++;
                    candidates.add(candidate(Kind.BREAK, subject.exercise(), worth, excerpt, question::ask));
                }
            }
            boolean tapped = predicts++ < MOST_PREDICTS;
            Predict question = new Predict(subject, excerpt, tapped ? edited : Excerpt.NONE, lab);
            candidates.add(candidate(
                    Kind.PREDICT,
                    subject.exercise(),
                    tapped ? worth : Worth.RESERVE,
                    excerpt,
                    () -> question.ask(random)));
        }
        return candidates;
    }

    private static Candidate candidate(
            Kind kind, String exercise, Worth worth, Excerpt excerpt, Supplier<Optional<Question>> maker) {
        return new Candidate(kind, exercise, worth, excerpt.lines().size(), maker);
    }

    /** Shuffles the solved subjects so that the stages take turns, with the reserve last. */
    private List<Subject> subjects(Random random) {
        List<Subject> shuffled = Subjects.ALL
                .filter(subject -> solved.contains(subject.exercise()))
                .toJavaList();
        Collections.shuffle(shuffled, random);
        return shuffled.stream()
                .sorted(Comparator.comparing(Subject::worth)
                        .thenComparing(subject -> shuffled.subList(0, shuffled.indexOf(subject)).stream()
                                .filter(earlier ->
                                        earlier.stage() == subject.stage() && earlier.worth() == subject.worth())
                                .count()))
                .toList();
    }
}

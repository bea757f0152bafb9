package satlab.grader.questions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import satlab.grader.questions.Lab.Run;
import satlab.grader.questions.Question.Part;

/**
 * Asks for an input on which a small change makes a method wrong. The student's own method has passed its tests, and
 * the domain has one right result for each input, so wrong means different from theirs.
 */
final class Break {
    private static final int MOST_CHANGES = 5;
    private static final int FIRST_LOOK = 40;
    private static final int FEWEST_WRONG = 12;

    // A change that is wrong more often than this is found by any guess.
    private static final double MOST_OFTEN_WRONG = 0.6;

    // Of the inputs that have the stated property, this share must break it.
    private static final double LEAST_PRECISION = 0.6;

    private final Subject subject;
    private final Domain domain;
    private final Excerpt excerpt;
    private final Lab lab;
    private final Map<Edit, Integer> variants = new LinkedHashMap<>();
    private final List<Run> right = new ArrayList<>();
    private List<Call> sample;
    private List<Property> traits;

    /** Traits, and the inputs of the sample that have them all. */
    private record Property(List<String> words, BitSet inputs) {
        Property and(Property other) {
            BitSet both = (BitSet) inputs.clone();
            both.and(other.inputs);
            List<String> all = new ArrayList<>(words);
            all.addAll(other.words);
            return new Property(all, both);
        }

        boolean includes(BitSet others) {
            return others.stream().allMatch(inputs::get);
        }
    }

    /** A change that is worth asking about, and how many inputs of the sample break it. */
    private record Finding(Edit change, Property property, int wrong) {
        double precision() {
            return (double) wrong / property.inputs().cardinality();
        }
    }

    /** Adds some changes to a lab that is not yet compiled. */
    Break(Subject subject, Excerpt excerpt, Lab lab, Random random) {
        this.subject = subject;
        this.domain = subject.domain().orElseThrow();
        this.excerpt = excerpt;
        this.lab = lab;
        List<Edit> changes = Changes.in(excerpt);
        Collections.shuffle(changes, random);
        changes.stream().limit(MOST_CHANGES).forEach(change -> variants.put(change, lab.add(List.of(change))));
    }

    boolean hasChanges() {
        return !variants.isEmpty();
    }

    Optional<Question> ask() {
        sample = domain.sample().toJavaList();
        List<Finding> inexact = new ArrayList<>();
        for (Edit change : variants.keySet()) {
            Optional<Finding> finding = wrongInputs(change).flatMap(wrong -> describe(change, wrong));
            Optional<Question> exact =
                    finding.filter(found -> found.precision() == 1).flatMap(this::question);
            if (exact.isPresent()) {
                return exact;
            }
            finding.filter(found -> found.precision() < 1).ifPresent(inexact::add);
        }
        return inexact.stream()
                .max(Comparator.comparingDouble(Finding::precision))
                .flatMap(this::question);
    }

    /** Says what both versions do with an input. */
    static String contrast(Run own, Run changed) {
        return "The changed code " + changed.outcome() + "; the original " + own.outcome() + ".";
    }

    private Optional<BitSet> wrongInputs(Edit change) {
        BitSet wrong = new BitSet();
        for (int i = 0; i < sample.size(); i++) {
            if (i == right.size()) {
                lab.call(Lab.ORIGINAL, subject.exercise(), sample.get(i))
                        .filter(run -> run.value().isPresent())
                        .ifPresent(right::add);
            }
            Optional<Run> run = lab.call(variants.get(change), subject.exercise(), sample.get(i));
            if (i == right.size() || run.isEmpty()) {
                return Optional.empty();
            }
            wrong.set(i, !run.get().text().equals(right.get(i).text()));
            if (i == FIRST_LOOK && (wrong.isEmpty() || wrong.cardinality() > 0.8 * FIRST_LOOK)) {
                return Optional.empty();
            }
        }
        int count = wrong.cardinality();
        return count >= FEWEST_WRONG && count <= MOST_OFTEN_WRONG * sample.size()
                ? Optional.of(wrong)
                : Optional.empty();
    }

    /** Finds the one or two traits that all the wrong inputs have, and the fewest others. */
    private Optional<Finding> describe(Edit change, BitSet wrong) {
        List<Property> shared =
                traits().stream().filter(trait -> trait.includes(wrong)).toList();
        List<Property> candidates = new ArrayList<>(shared);
        for (int i = 0; i < shared.size(); i++) {
            for (Property other : shared.subList(i + 1, shared.size())) {
                candidates.add(shared.get(i).and(other));
            }
        }
        // A second trait that rules out only a few inputs may be shared by chance.
        return candidates.stream()
                .min(Comparator.comparingInt(property -> property.inputs().cardinality()
                        + FEWEST_WRONG / 2 * property.words().size()))
                .filter(property -> property.inputs().cardinality() < 0.8 * sample.size())
                .map(property -> new Finding(change, property, wrong.cardinality()))
                .filter(finding -> finding.precision() >= LEAST_PRECISION);
    }

    private List<Property> traits() {
        if (traits == null) {
            traits = new ArrayList<>();
            for (Trait trait : domain.traits()) {
                BitSet inputs = new BitSet();
                for (int i = 0; i < sample.size(); i++) {
                    inputs.set(
                            i,
                            trait.test()
                                    .test(sample.get(i), right.get(i).value().orElseThrow()));
                }
                traits.add(new Property(List.of(trait.words()), inputs));
            }
        }
        return traits;
    }

    private Optional<Question> question(Finding finding) {
        for (Call call : domain.smallestFirst()) {
            Optional<Run> own = lab.call(Lab.ORIGINAL, subject.exercise(), call);
            Optional<Run> changed = lab.call(variants.get(finding.change()), subject.exercise(), call);
            if (own.flatMap(Run::value).isEmpty() || changed.isEmpty()) {
                break;
            }
            if (!own.get().text().equals(changed.get().text())) {
                boolean described = domain.traits()
                        .filter(trait -> finding.property().words().contains(trait.words()))
                        .forAll(trait ->
                                trait.test().test(call, own.get().value().get()));
                return described
                        ? Optional.of(question(finding, call, contrast(own.get(), changed.get())))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Question question(Finding finding, Call smallest, String contrast) {
        String property = String.join(", and ", finding.property().words());
        String enough = finding.precision() == 1
                ? "Every such input that was tried shows the fault."
                : "Not every such input does, so run one to be sure.";
        Part part = new Part(
                ("Give an input, with no empty set in it, on which it is now wrong. " + domain.condition()).strip(),
                smallest.toString(),
                List.of(
                        "This is a smallest one. " + contrast,
                        "On the inputs that show the fault, " + property + ". " + enough + " (" + sample.size()
                                + " inputs tried.)"),
                new Judging.ByRunning(finding.change()));
        List<Question.Line> lines = excerpt.lines(Optional.of(finding.change()));
        String setting = lines.stream().anyMatch(line -> line.role() == Question.Role.ADDED)
                ? "Suppose that the line marked `+` takes the place of the line marked `-`."
                : "Suppose that the line marked `-` is left out.";
        return new Question(Question.Kind.BREAK, subject.exercise(), lines, setting, List.of(part));
    }
}

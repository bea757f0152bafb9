package satlab.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import satlab.grader.source.JavaText;

/** Compares two versions of some declarations. The grader must not choose between them where they differ. */
final class Versions {
    private final Draft ours;
    private final Draft theirs;
    private final List<Dispute> disputes = new ArrayList<>();
    private final List<Extra> extras = new ArrayList<>();

    /**
     * A declaration that both have, in different words.
     *
     * @param sameSignature whether it is a method whose callers can still be compiled against our header
     */
    record Dispute(Member ours, Member theirs, boolean sameSignature) {
        /** Returns the offset at which to cut: in the body, or else the whole declaration. */
        int offset() {
            return sameSignature ? ours.body() : ours.start();
        }
    }

    /** A declaration that only they have, with our version of the type that holds it. */
    record Extra(Member member, Optional<Member> owner) {}

    Versions(Draft ours, Draft theirs) {
        this.ours = ours;
        this.theirs = theirs;
    }

    List<Dispute> disputes() {
        return disputes;
    }

    List<Extra> extras() {
        return extras;
    }

    /** Finds the earlier declaration that one repeats. Its parameters' types may be spelt another way. */
    static Optional<Member> repeatedBy(Draft draft, Member member) {
        return draft.siblings(member).stream()
                .filter(other -> other.start() < member.start() && !draft.isImport(other))
                .filter(other -> other.kind() == member.kind() && other.name().equals(member.name()))
                .max(Comparator.comparing(other -> key(draft, other).equals(key(draft, member))));
    }

    void compareFiles() {
        compareAll(ours.outline(), theirs.outline(), Optional.empty());
    }

    void compare(Member one, Member other) {
        if (essence(ours, one.start(), one.end()).equals(essence(theirs, other.start(), other.end()))) {
            return;
        }
        boolean types = one.kind() == Member.Kind.TYPE && other.kind() == Member.Kind.TYPE;
        if (types
                && (ours.mainClass().equals(Optional.of(one))
                        || essence(ours, one.start(), one.body())
                                .equals(essence(theirs, other.start(), other.body())))) {
            compareAll(one.members(), other.members(), Optional.of(one));
        } else {
            boolean same = one.kind() == Member.Kind.METHOD && key(ours, one).equals(key(theirs, other));
            disputes.add(new Dispute(one, other, same));
        }
    }

    private void compareAll(List<Member> own, List<Member> others, Optional<Member> owner) {
        List<Member> unmatched = new ArrayList<>();
        List<Member> left = new ArrayList<>(others);
        List<String> keys =
                new ArrayList<>(others.stream().map(other -> key(theirs, other)).toList());
        for (Member member : own) {
            int twin = keys.indexOf(key(ours, member));
            if (twin < 0) {
                unmatched.add(member);
            } else {
                keys.remove(twin);
                compare(member, left.remove(twin));
            }
        }
        for (Member other : left) {
            // The same name with other parameters on each side is one method with two headers.
            unmatched.stream()
                    .filter(member -> !ours.isImport(member) && member.name().equals(other.name()))
                    .findFirst()
                    .ifPresentOrElse(member -> compare(member, other), () -> extras.add(new Extra(other, owner)));
        }
    }

    /** Names what a declaration declares: for a method, with its parameters' types and without their names. */
    private static String key(Draft draft, Member member) {
        String code = draft.codeOf(member);
        if (draft.isImport(member)) {
            return JavaText.essence(code);
        }
        if (member.kind() != Member.Kind.METHOD) {
            return member.kind() + " " + member.name();
        }
        String header = code.substring(0, member.body() - member.start())
                .replaceAll("@[\\w.]++(\\s*+\\([^()]*+\\))?|\\bfinal\\b", " ");
        return member.name()
                + header.substring(header.indexOf('(') + 1, Math.max(header.indexOf('('), header.lastIndexOf(')')) + 1)
                        .replaceAll("(?<=[\\w>\\].])\\s*\\b\\w++\\s*+(?=[,)])(?![^<]*>)|\\s", "");
    }

    private static String essence(Draft draft, int start, int end) {
        return JavaText.essence(draft.text().substring(start, end));
    }
}

package satlab.grader.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import satlab.grader.source.JavaText;
import satlab.grader.source.OpenComment;

/**
 * Settles the conflict markers of a git merge. It reads the file once with each side, keeps the declarations that are
 * the same in both or that only one has, and cuts those that differ.
 */
final class Merge {
    private static final Pattern MARKER = Pattern.compile("(?m)^[ \\t]*+(<{7,}+|\\|{7,}+|={7,}+|>{7,}+)[^\\n]*+");
    private static final String LEFTOVER = "a merge marker is not Java";

    private final Draft draft;
    private final Repair repair;
    private final List<Conflict> conflicts = new ArrayList<>();
    private final List<Range> markers = new ArrayList<>();

    private record Range(int start, int end) {}

    /** The two sides. Between them may be the common ancestor, as git's diff3 style shows it. */
    private record Conflict(Range whole, Range ours, Range theirs) {
        boolean touches(Member member) {
            return whole.start() < member.end() && member.start() < whole.end();
        }
    }

    private Merge(Draft draft, Repair repair) {
        this.draft = draft;
        this.repair = repair;
    }

    static void settle(Draft draft, Repair repair) {
        String text = draft.text();
        if (text.contains("<<<<<<<")
                || text.contains("=======")
                || text.contains(">>>>>>>")
                || text.contains("|||||||")) {
            Merge merge = new Merge(draft, repair);
            merge.find();
            merge.settle();
        }
    }

    private void find() {
        String code = OpenComment.code(draft.text());
        List<MatchResult> found = MARKER.matcher(draft.text()).results().toList();
        StringBuilder signs = new StringBuilder();
        found.forEach(marker -> signs.append(marker.group(1).charAt(0)));
        Pattern.compile("<\\|?=>|.").matcher(signs).results().forEach(run -> {
            List<MatchResult> set = found.subList(run.start(), run.end());
            // Markers that are all inside comments are text like any other.
            if (set.stream().anyMatch(marker -> code.charAt(marker.start(1)) != ' ')) {
                set.forEach(marker -> markers.add(new Range(marker.start(), marker.end())));
                if (set.size() > 1) {
                    MatchResult open = set.get(0);
                    MatchResult close = set.get(set.size() - 1);
                    conflicts.add(new Conflict(
                            new Range(open.start(), close.end()),
                            new Range(
                                    /* start= */ open.end(),
                                    /* end= */ set.get(1).start()),
                            new Range(/* start= */ set.get(set.size() - 2).end(), /* end= */ close.start())));
                }
            }
        });
    }

    private void settle() {
        Draft theirs = draft.copy(version(conflict -> List.of(conflict.theirs())));
        String ours = version(conflict -> List.of(conflict.ours()));
        String both = version(conflict -> List.of(conflict.ours(), conflict.theirs()));
        // If the braces match only with both sides, these are not versions of each other: the markers are astray.
        if (conflicts.isEmpty() || (balanced(both) && !(balanced(ours) && balanced(theirs.text())))) {
            markers.forEach(marker -> draft.mended(LEFTOVER, marker.start()));
            draft.rewrite(both);
            return;
        }
        draft.rewrite(ours);
        Repair theirRepair = new Repair();
        Leftovers.restoreOutline(draft, repair, Optional.empty());
        Leftovers.restoreOutline(theirs, theirRepair, Optional.empty());

        Versions versions = new Versions(draft, theirs);
        versions.compareFiles();
        Map<Member, Problem> cuts = new HashMap<>();
        for (Versions.Dispute dispute : versions.disputes()) {
            cuts.put(dispute.ours(), problem(dispute.ours()).mendedAt(dispute.offset()));
        }
        for (Member method : draft.methods()) {
            if (theirRepair.hasRemoved(method.name())) {
                cuts.putIfAbsent(method, problem(method).mendedAt(method.body()));
            }
        }
        versions.extras().forEach(extra -> adopt(extra, theirs));
        for (Conflict conflict : conflicts) {
            if (cuts.keySet().stream().anyMatch(conflict::touches)) {
                markers.removeIf(marker -> conflict.whole().start() <= marker.start()
                        && marker.end() <= conflict.whole().end());
            }
        }
        markers.forEach(marker -> draft.mended(LEFTOVER, marker.start()));
        repair.cutForReview(draft, cuts);
    }

    /** Copies a declaration of theirs to its own lines, which in our version are blank. */
    private void adopt(Versions.Extra extra, Draft theirs) {
        Member member = extra.member();
        boolean fits = member.end() <= draft.text().length()
                && draft.text().substring(member.start(), member.end()).isBlank()
                && draft.memberAt(member.start())
                        .filter(around -> around.holds(member.start()))
                        .map(Member::start)
                        .equals(extra.owner().map(Member::start));
        if (fits && !repair.hasRemoved(member.name())) {
            draft.rewrite(new StringBuilder(draft.text())
                    .replace(member.start(), member.end(), theirs.text().substring(member.start(), member.end()))
                    .toString());
        } else {
            repair.leftOut(member.name(), problem(member));
        }
    }

    private Problem problem(Member member) {
        int offset = conflicts.stream()
                .filter(conflict -> conflict.touches(member))
                .map(conflict -> conflict.whole().start())
                .findFirst()
                .orElse(member.start());
        return Problem.at(draft, offset, "a git merge conflict is left here; keep one side, and delete the markers");
    }

    /** Returns the text with the markers blank, and of each conflict all but some parts. No offset changes. */
    private String version(Function<Conflict, List<Range>> kept) {
        StringBuilder text = new StringBuilder(draft.text());
        markers.forEach(marker -> JavaText.blank(text, marker.start(), marker.end()));
        for (Conflict conflict : conflicts) {
            int at = conflict.whole().start();
            for (Range side : kept.apply(conflict)) {
                JavaText.blank(text, at, side.start());
                at = side.end();
            }
            JavaText.blank(text, at, conflict.whole().end());
        }
        return text.toString();
    }

    private static boolean balanced(String text) {
        return Outline.surplus(OpenComment.code(text)) == 0;
    }
}

package satlab.grader.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import satlab.grader.questions.Question.Line;
import satlab.grader.questions.Question.Role;

/**
 * The lines that one question shows.
 *
 * @param complete whether all the helpers fit
 */
record Excerpt(List<Member> members, boolean complete) {
    static final Excerpt NONE = new Excerpt(List.of(), false);

    private static final int LINES_WITH_HELPERS = 32;
    private static final int MOST_LINES = 48;
    private static final int WIDEST = 240;

    /** Takes the exercise's own methods, and as many of its helpers as fit. */
    static Excerpt of(List<Member> own, List<Member> helpers) {
        List<Member> members = new ArrayList<>(own);
        int lines = own.stream().mapToInt(member -> lines(member).size()).sum();
        for (Member helper : helpers) {
            int more = lines(helper).size();
            if (lines + more <= LINES_WITH_HELPERS) {
                members.add(helper);
                lines += more;
            }
        }
        return new Excerpt(members, lines <= MOST_LINES && members.size() == own.size() + helpers.size());
    }

    List<Member> editable() {
        return members.stream().filter(Member::editable).toList();
    }

    List<Line> lines() {
        return lines(Optional.empty());
    }

    /** Also shows the line that a change within one line makes. */
    List<Line> lines(Optional<Edit> change) {
        List<String> files = members.stream().map(Member::file).distinct().toList();
        List<Line> lines = new ArrayList<>();
        members.stream()
                .sorted(Comparator.comparing(member -> files.indexOf(member.file())))
                .forEach(member -> {
                    List<Line> before = lines(member);
                    List<Line> after = change.filter(member::holds)
                            .map(edit -> lines(member, edit))
                            .orElse(before);
                    for (Line line : before) {
                        if (after.contains(line)) {
                            lines.add(line);
                        } else {
                            lines.add(new Line(line.file(), line.number(), line.text(), Role.REMOVED));
                            after.stream()
                                    .filter(other -> other.number() == line.number())
                                    .forEach(other ->
                                            lines.add(new Line(line.file(), line.number(), other.text(), Role.ADDED)));
                        }
                    }
                });
        return lines.stream().limit(MOST_LINES + 1).toList();
    }

    private static List<Line> lines(Member member) {
        return lines(member, Edit.insert(member.file(), member.start(member.tree()), ""));
    }

    /** Leaves out blank lines, and comments that have a line to themselves: they take room, and may tell the answer. */
    private static List<Line> lines(Member member, Edit edit) {
        String source = member.source().text();
        int start = member.start(member.tree());
        String margin = source.substring(source.lastIndexOf('\n', start) + 1, start);
        String text = (margin.isBlank() ? margin : "")
                + source.substring(start, edit.start())
                + edit.text()
                + source.substring(edit.end(), member.end(member.tree()));
        List<Line> lines = new ArrayList<>();
        int number = member.line(start);
        for (String line : text.split("\n", -1)) {
            String code = line.strip();
            if (!code.isEmpty() && !code.startsWith("//") && !code.equals("@Override")) {
                String shown = (line.startsWith(margin) ? line.substring(margin.length()) : line)
                        .replace("\t", "    ")
                        .stripTrailing();
                lines.add(new Line(
                        member.file(),
                        number,
                        shown.length() > WIDEST ? shown.substring(0, WIDEST) + " ..." : shown,
                        Role.KEPT));
            }
            number++;
        }
        return lines;
    }
}

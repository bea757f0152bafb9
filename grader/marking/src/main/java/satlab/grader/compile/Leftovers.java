package satlab.grader.compile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import satlab.grader.source.JavaText;
import satlab.grader.source.OpenComment;

/** Clears away the text that would make the compiler, or the outline, blame the code next to it. */
final class Leftovers {
    // Finding a line costs a pass over the file, and no report lists this many.
    private static final int MOST_NAMED = 200;
    private static final Pattern STATEMENT = Pattern.compile("(?m)^ *+\\w[^\\n]{0,400}; *+$");

    private Leftovers() {}

    /** Ends each open comment. Within a method, nobody can say where it should end, so that method is given up. */
    static void closeComments(Draft draft, Repair repair) {
        for (OpenComment comment : OpenComment.in(draft.text())) {
            StringBuilder text = new StringBuilder(draft.text());
            JavaText.blank(text, comment.start(), comment.end());
            Problem problem = Problem.at(draft, comment.start(), "this comment is never closed with */");
            if (Repair.inBody(draft, problem)) {
                // No Java has this sign, so the parser will stop here.
                text.setCharAt(comment.start(), '#');
                repair.expect(problem);
            } else {
                repair.inform(problem.saying(problem.message() + ", so javac takes the code after it for a comment;"
                        + " here it was taken to end on line "
                        + draft.place(comment.end()).line()));
            }
            draft.rewrite(text.toString());
        }
    }

    /**
     * Takes out stray text and declarations that do not end, and closes classes.
     *
     * @param first the parser's first error, which says more than the layout can if it lies in such a declaration
     * @return whether there was anything to do
     */
    static boolean restoreOutline(Draft draft, Repair repair, Optional<Problem> first) {
        List<Layout.Fault> faults = Layout.faults(draft.code());
        faults.stream().limit(MOST_NAMED).forEach(fault -> report(draft, repair, fault, first));
        StringBuilder text = new StringBuilder(draft.text());
        for (int i = faults.size() - 1; i >= 0; i--) {
            Layout.Fault fault = faults.get(i);
            JavaText.blank(text, fault.start(), fault.end());
            if (fault.kind() == Layout.Kind.UNCLOSED) {
                text.insert(fault.start(), '}');
            }
        }
        draft.rewrite(text.toString());
        return !faults.isEmpty();
    }

    private static void report(Draft draft, Repair repair, Layout.Fault fault, Optional<Problem> first) {
        String code = draft.code().substring(fault.start(), fault.end());
        switch (fault.kind()) {
            case UNCLOSED -> draft.mended("a class lacks its closing brace", fault.start());
            case STRAY -> {
                if (STATEMENT.matcher(code).find()) {
                    repair.leftOut("", Problem.at(draft, fault.start(), "this code is in no method"));
                } else {
                    boolean brace = code.strip().equals("}");
                    draft.mended(brace ? "there is a closing brace too many" : "this text is not Java", fault.start());
                }
            }
            case OUTSIDE ->
                repair.removed(draft, nameOf(code), Problem.at(draft, fault.start(), "this method is in no class"));
            case BROKEN -> repair.removed(draft, nameOf(code), whyBroken(draft, repair, fault, first));
        }
    }

    private static Problem whyBroken(Draft draft, Repair repair, Layout.Fault fault, Optional<Problem> first) {
        int surplus = Outline.surplus(draft.code().substring(fault.start(), fault.end()));
        String why = surplus > 0 ? "a closing brace is missing" : "there is a closing brace too many";
        return first.filter(error -> fault.start() <= error.offset() && error.offset() < fault.end())
                .filter(error -> !error.code().contains("eof"))
                .map(repair::explained)
                .map(error -> surplus == 0 ? error : error.saying(error.message() + " (" + why + ")"))
                .orElse(Problem.at(
                        draft,
                        fault.start(),
                        surplus == 0 ? "this declaration is not complete" : why + " in this declaration"));
    }

    private static String nameOf(String declaration) {
        return Outline.of(declaration).stream().findFirst().map(Member::name).orElse("");
    }
}

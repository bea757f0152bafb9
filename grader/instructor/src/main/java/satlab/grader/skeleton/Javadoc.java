package satlab.grader.skeleton;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds a paragraph to the Javadoc that ends the comments before a declaration, or writes one if there is none. */
final class Javadoc {
    private static final Pattern END_OF_TEXT = Pattern.compile("(?m)^(?: *\\* *\\n)?(?: *\\* @| *\\*/)");

    private Javadoc() {}

    static String append(String comments, String indent, String paragraph) {
        String text = onSeveralLines(comments, indent);
        Matcher end = END_OF_TEXT.matcher(text);
        if (!text.contains("/**") || !end.find(text.lastIndexOf("/**"))) {
            return text + "/** " + paragraph + " */\n" + indent;
        }
        return text.substring(0, end.start()) + indent + " *\n" + indent + " * <p>" + paragraph + "\n"
                + text.substring(end.start());
    }

    static String prepend(String comments, String indent, String paragraph) {
        String text = onSeveralLines(comments, indent);
        int start = text.lastIndexOf("/**");
        return start < 0
                ? text + "/** " + paragraph + " */\n" + indent
                : text.substring(0, start) + "/**\n" + indent + " * " + paragraph + "\n" + indent + " *\n" + indent
                        + " * <p>" + text.substring(start).replaceFirst("^/\\*\\*[\\s*]*", "");
    }

    private static String onSeveralLines(String comments, String indent) {
        return comments.replaceAll("/\\*\\* +(?=\\S)", "/**\n" + indent + " * ")
                .replaceAll("(?<=\\S) +\\*/(?=\\s*\\z)", "\n" + indent + " */");
    }
}

package satlab.grader.skeleton;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/** Takes out of a Markdown page what it says of an exercise that students do not get. */
final class Mentions {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```$\\n?|(?:^(?! *```)[^\\n]+\\n?)+");

    private final String names;
    private final Predicate<String> isInProse;
    private final Predicate<String> isInCode;

    private Mentions(List<String> names) {
        this.names = "(?:" + names.stream().map(Pattern::quote).collect(Collectors.joining("|")) + ")";
        // A name in camel case is no English word, so it needs no brackets to be recognised.
        String unmistakable = names.stream()
                .filter(name -> name.chars().anyMatch(Character::isUpperCase))
                .map(name -> "|\\b" + Pattern.quote(name) + "\\b")
                .collect(Collectors.joining());
        this.isInProse =
                Pattern.compile("`" + this.names + "[`(]" + unmistakable).asPredicate();
        this.isInCode = Pattern.compile("(?<![\\w.])" + this.names + "\\(" + unmistakable)
                .asPredicate();
    }

    static String without(List<Exercise> absent, String page) {
        StringBuilder kept = new StringBuilder();
        for (String chapter : page.split("(?m)(?=^## )", -1)) {
            String text = chapter;
            for (Exercise exercise : absent) {
                boolean own = chapter.startsWith("## Stage " + exercise.stage() + ":");
                List<String> names = Stream.concat(Stream.of(exercise.name()), exercise.methods().stream())
                        .filter(name -> Catalogue.exercises().stream()
                                .filter(other -> !absent.contains(other) && (!own || other.stage() == exercise.stage()))
                                .noneMatch(other -> other.methods().contains(name)))
                        // Elsewhere, a method such as add or get is more likely a library's.
                        .filter(name -> own || name.equals(exercise.name()))
                        .toList();
                text = names.isEmpty() ? text : new Mentions(names).removed(text);
            }
            kept.append(text);
        }
        return absent.isEmpty() ? page : kept.toString().replaceAll("\n{3,}", "\n\n");
    }

    private String removed(String text) {
        return BLOCK.matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        block.group().stripLeading().startsWith("```") ? code(block.group()) : prose(block.group())));
    }

    /** Drops each example that calls it, with the lines that continue it. */
    private String code(String block) {
        String margin = block.substring(0, block.indexOf('`'));
        String kept = Stream.of(block.split("(?m)(?=^" + margin + "\\S)"))
                .filter(isInCode.negate())
                .collect(Collectors.joining());
        return kept.lines().count() > 2 ? kept : "";
    }

    /** Drops a paragraph that starts with it, and elsewhere the row, item or sentence that names it. */
    private String prose(String block) {
        if (!isInProse.test(block)) {
            return block;
        }
        if (block.matches("(?s)`" + names + "`.*")) {
            return "";
        }
        StringBuilder kept = new StringBuilder();
        for (String part : block.split("(?m)(?=^(?:[-|]|\\d+\\.) )", -1)) {
            if (!isInProse.test(part)) {
                kept.append(part);
            } else if (part.matches("(?s)\\d+\\. .*")) {
                // The answers go by these numbers.
                kept.append(part, 0, part.indexOf(' ')).append(" This one is left out.\n");
            } else if (!part.startsWith("- ") && !part.startsWith("| ")) {
                String rest = Stream.of(part.split("(?<=[.?!]\\s)(?=\\S)"))
                        .filter(isInProse.negate())
                        .collect(Collectors.joining());
                kept.append(rest.isBlank() ? "" : rest.stripTrailing() + "\n");
            }
        }
        return kept.toString();
    }
}

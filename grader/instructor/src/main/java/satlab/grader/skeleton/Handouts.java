package satlab.grader.skeleton;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits the Markdown pages to a release that has only some stages. */
final class Handouts {
    private static final Pattern STAGE = Pattern.compile("## Stage (\\d+):");
    private static final Pattern LINK = Pattern.compile("!?\\[([^\\[\\]]+)]\\((?!https?:)([^)\\s]+)\\)");

    private Handouts() {}

    /** Drops the chapters of the stages that are not released. */
    static String chapters(String handout, IntPredicate released, boolean electives) {
        return Stream.of(handout.split("(?m)(?=^## )"))
                .filter(chapter -> {
                    Matcher stage = STAGE.matcher(chapter);
                    return stage.lookingAt()
                            ? released.test(Integer.parseInt(stage.group(1)))
                            : !chapter.startsWith("## Electives") || electives;
                })
                .collect(Collectors.joining());
    }

    /**
     * Drops each paragraph, list item or table row whose links all lead nowhere. Other such links become plain text.
     *
     * @param pages the release's Markdown files, by path
     * @param paths all its files
     */
    static String withoutDeadLinks(String path, Map<String, String> pages, Set<String> paths) {
        Predicate<String> alive = target -> leadsSomewhere(path, target, pages, paths);
        StringBuilder kept = new StringBuilder();
        for (String block : pages.get(path).split("(?m)(?=^[-|] )|(?<=\n\n)", -1)) {
            Set<Boolean> links = LINK.matcher(block)
                    .results()
                    .map(link -> alive.test(link.group(2)))
                    .collect(Collectors.toSet());
            if (!links.equals(Set.of(false))) {
                kept.append(LINK.matcher(block)
                        .replaceAll(link -> Matcher.quoteReplacement(link.group(alive.test(link.group(2)) ? 0 : 1))));
            } else if (block.endsWith("\n\n") && !kept.toString().endsWith("\n\n")) {
                kept.append('\n');
            }
        }
        return kept.toString().stripTrailing() + "\n";
    }

    private static boolean leadsSomewhere(String from, String target, Map<String, String> pages, Set<String> paths) {
        String[] parts = target.split("#", 2);
        String file = parts[0].isEmpty()
                ? from
                : Path.of(from).resolveSibling(parts[0]).normalize().toString().replace('\\', '/');
        if (parts.length == 1) {
            return paths.stream().anyMatch(path -> (path + "/").startsWith(file + "/"));
        }
        return pages.getOrDefault(file, "")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
                .anyMatch(anchor -> anchor.toLowerCase(Locale.ROOT).equals(parts[1]));
    }
}

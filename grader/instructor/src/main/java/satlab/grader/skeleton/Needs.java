package satlab.grader.skeleton;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;

/**
 * Finds the skipped exercises that students must get solved, because what is set calls them or speaks of them, and the
 * private members that those need in turn.
 */
final class Needs {
    private final Rubric rubric;
    private final Map<Member, Set<Member>> references = new HashMap<>();
    private final Set<Member> published = new HashSet<>();
    private final Set<Member> overriding = new HashSet<>();
    private final StringBuilder prose = new StringBuilder();

    /** A method, field or class that a stage file declares. Overloads are one member. */
    record Member(StageFile file, String name) {
        Optional<Exercise> exercise() {
            return Catalogue.exerciseOf(file.className(), name);
        }
    }

    private Needs(Rubric rubric) {
        this.rubric = rubric;
    }

    /** Takes every stage file, solved, and returns the members to give whole. */
    static Set<Member> of(Map<StageFile, String> sources, Rubric rubric) {
        if (rubric.skipped().isEmpty()) {
            return Set.of();
        }
        Needs needs = new Needs(rubric);
        try {
            needs.read(sources);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return needs.given();
    }

    private Set<Member> given() {
        Set<Member> wanted = new HashSet<>();
        for (Exercise exercise : rubric.exercises()) {
            prose.append(String.join(" ", exercise.hints())).append('\n');
            exercise.calls().forEach(name -> wanted.addAll(members(Catalogue.exercise(name))));
            published.stream()
                    .filter(member -> rubric.of(exercise).uses().contains(member.name()))
                    .forEach(wanted::add);
        }
        for (Member member : published) {
            boolean inUse =
                    rubric.exercises().stream().anyMatch(set -> set.file().equals(member.file()));
            if (isMentioned(member) || (inUse && (!isSkipped(member) || overriding.contains(member)))) {
                wanted.add(member);
            }
        }
        List<Member> solved =
                reached(wanted, member -> true).stream().filter(this::isSkipped).toList();
        return reached(solved, member -> isSkipped(member) || !published.contains(member));
    }

    /** A name such as "not" or "valid" is a word too, so it counts only where it is written as a call. */
    private boolean isMentioned(Member member) {
        String name = Pattern.quote(member.name());
        boolean word = member.name().chars().noneMatch(Character::isUpperCase);
        String written = word ? member.file().simpleName() + "(?:\\.|::|#)" + name : name;
        return isSkipped(member)
                && Pattern.compile("\\b" + written + "\\b").matcher(prose).find();
    }

    private boolean isSkipped(Member member) {
        return member.exercise().filter(exercise -> !rubric.sets(exercise)).isPresent();
    }

    private Set<Member> reached(Collection<Member> from, Predicate<Member> followed) {
        Set<Member> found = new HashSet<>();
        Deque<Member> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            Member member = open.pop();
            if (followed.test(member) && found.add(member)) {
                open.addAll(references.getOrDefault(member, Set.of()));
                member.exercise().ifPresent(exercise -> open.addAll(members(exercise)));
            }
        }
        return found;
    }

    private static List<Member> members(Exercise exercise) {
        return exercise.methods().stream()
                .map(method -> new Member(exercise.file(), method))
                .toList();
    }

    private void read(Map<StageFile, String> sources) throws IOException {
        Map<String, String> byPath = new HashMap<>();
        sources.forEach((file, text) -> byPath.put(file.path(), text));
        JavacTask task = Parsed.task(byPath, new DiagnosticCollector<>());
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        Trees trees = Trees.instance(task);
        for (CompilationUnitTree unit : units) {
            TreePath type = new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
            for (Tree declaration : ((ClassTree) type.getLeaf()).getMembers()) {
                TreePath path = new TreePath(type, declaration);
                member(trees.getElement(path)).ifPresent(member -> read(trees, path, member));
            }
        }
    }

    private void read(Trees trees, TreePath declaration, Member member) {
        Element declared = trees.getElement(declaration);
        if (declared.getModifiers().contains(Modifier.PUBLIC)) {
            published.add(member);
            if (!isSkipped(member)) {
                prose.append(trees.getDocComment(declaration)).append('\n');
            }
        }
        if (declared.getAnnotation(Override.class) != null) {
            overriding.add(member);
        }
        Set<Member> found = references.computeIfAbsent(member, key -> new HashSet<>());
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if (tree != null) {
                    member(trees.getElement(new TreePath(getCurrentPath(), tree)))
                            .ifPresent(found::add);
                }
                return super.scan(tree, null);
            }
        }.scan(declaration, null);
    }

    /** Finds the member of a stage file that is, or that holds, an element. */
    private static Optional<Member> member(Element element) {
        for (Element at = element; at != null; at = at.getEnclosingElement()) {
            if (at.getEnclosingElement() instanceof TypeElement owner) {
                Optional<StageFile> file =
                        Catalogue.file(owner.getQualifiedName().toString());
                if (file.isPresent()) {
                    return Optional.of(new Member(file.get(), at.getSimpleName().toString()));
                }
            }
        }
        return Optional.empty();
    }
}

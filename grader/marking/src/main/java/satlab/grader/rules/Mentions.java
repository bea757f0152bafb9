package satlab.grader.rules;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Every place at which a submission names a variable or a method. */
final class Mentions {
    private static final Set<Tree.Kind> COUNTS = EnumSet.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    private final Map<Element, List<TreePath>> places = new HashMap<>();
    private final Set<String> methods = new HashSet<>();

    Mentions(Trees trees, Iterable<? extends CompilationUnitTree> units) {
        TreePathScanner<Void, Void> index = new TreePathScanner<>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree instanceof IdentifierTree
                        || tree instanceof MemberSelectTree
                        || tree instanceof MemberReferenceTree) {
                    TreePath path = new TreePath(getCurrentPath(), tree);
                    add(trees.getElement(path), path);
                }
                return super.scan(tree, null);
            }
        };
        units.forEach(unit -> index.scan(new TreePath(unit), null));
    }

    List<TreePath> of(Element element) {
        return places.getOrDefault(element, List.of());
    }

    /** Leaves out those in a {@code main} of the student's own, which marking never runs. */
    List<TreePath> whenMarked(Element element) {
        return of(element).stream()
                .filter(path -> hasMethod("main") || !isInMain(path))
                .toList();
    }

    boolean hasMethod(String name) {
        return methods.contains(name);
    }

    /** Tells whether a variable is given a value here. */
    static boolean writes(TreePath mention) {
        Tree parent = mention.getParentPath().getLeaf();
        if (parent instanceof ParenthesizedTree) {
            return writes(mention.getParentPath());
        }
        return COUNTS.contains(parent.getKind())
                || (parent instanceof AssignmentTree set && set.getVariable().equals(mention.getLeaf()))
                || (parent instanceof CompoundAssignmentTree add
                        && add.getVariable().equals(mention.getLeaf()));
    }

    private static boolean isInMain(TreePath path) {
        for (Tree around : path) {
            if (around instanceof MethodTree method && method.getName().contentEquals("main")) {
                return true;
            }
        }
        return false;
    }

    private void add(Element element, TreePath path) {
        if (element instanceof ExecutableElement) {
            methods.add(element.getSimpleName().toString());
        }
        if (element instanceof ExecutableElement || element instanceof VariableElement) {
            places.computeIfAbsent(element, key -> new ArrayList<>()).add(path);
        }
    }
}

package satlab.grader.review;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Spells out a member's syntax tree with its local variables numbered, so that layout, comments and names drop out. */
final class Shape extends TreeScanner<Void, Void> {
    private static final Set<Kind> SCOPES = Set.of(
            Kind.METHOD,
            Kind.BLOCK,
            Kind.LAMBDA_EXPRESSION,
            Kind.FOR_LOOP,
            Kind.ENHANCED_FOR_LOOP,
            Kind.CATCH,
            Kind.TRY);

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final Set<String> classes;
    private final StringBuilder form = new StringBuilder();
    private final List<Integer> lines = new ArrayList<>();
    private final Set<String> mentions = new LinkedHashSet<>();
    private final List<String> locals = new ArrayList<>();
    private final Set<Tree> notLocal = Collections.newSetFromMap(new IdentityHashMap<>());

    /** {@code classes} are the simple names of the student's own. */
    Shape(Tree member, CompilationUnitTree unit, SourcePositions positions, Set<String> classes) {
        this.unit = unit;
        this.positions = positions;
        this.classes = classes;
        notLocal.add(member);
        scan(member, null);
    }

    String form() {
        return form.toString();
    }

    /** Returns the line of each node, or 0 for one that is not written. Equal forms have their nodes in one order. */
    List<Integer> lines() {
        return lines;
    }

    /** Returns the names that may be other members of the student's. */
    Set<String> mentions() {
        return mentions;
    }

    @Override
    public Void scan(Tree node, Void nothing) {
        if (node == null) {
            form.append('-');
            return null;
        }
        // Every link of a chain of calls starts where the chain does, so it is placed by its name.
        long at = node instanceof MemberSelectTree
                ? positions.getEndPosition(unit, node) - 1
                : positions.getStartPosition(unit, node);
        lines.add(at < 0 ? 0 : (int) unit.getLineMap().getLineNumber(at));
        String detail = detail(node);
        form.append('(')
                .append(node.getKind())
                .append(' ')
                .append(detail.length())
                .append(':')
                .append(detail);
        int outer = locals.size();
        super.scan(node, null);
        if (SCOPES.contains(node.getKind())) {
            locals.subList(outer, locals.size()).clear();
        }
        form.append(')');
        return null;
    }

    @Override
    public Void scan(Iterable<? extends Tree> nodes, Void nothing) {
        form.append('[');
        super.scan(nodes, null);
        form.append(']');
        return null;
    }

    /** Returns what a node holds beside its kind and its children. */
    private String detail(Tree node) {
        if (node instanceof IdentifierTree identifier) {
            String name = identifier.getName().toString();
            int local = notLocal.contains(node) ? -1 : locals.lastIndexOf(name);
            return local >= 0 ? "#" + local : mention(name, true);
        } else if (node instanceof VariableTree variable) {
            String name = variable.getName().toString();
            if (notLocal.contains(node)) {
                return name;
            }
            locals.add(name);
        } else if (node instanceof MethodInvocationTree call) {
            notLocal.add(call.getMethodSelect());
        } else if (node instanceof MemberSelectTree select) {
            return mention(select.getIdentifier().toString(), isOwnClass(select.getExpression()));
        } else if (node instanceof MemberReferenceTree reference) {
            return mention(reference.getName().toString(), isOwnClass(reference.getQualifierExpression()));
        } else if (node instanceof ClassTree type) {
            notLocal.addAll(type.getMembers());
            return type.getSimpleName().toString();
        }
        return word(node);
    }

    private static String word(Tree node) {
        Object word = switch (node.getKind()) {
            case METHOD -> ((MethodTree) node).getName();
            case MODIFIERS -> ((ModifiersTree) node).getFlags();
            case PRIMITIVE_TYPE -> ((PrimitiveTypeTree) node).getPrimitiveTypeKind();
            case LABELED_STATEMENT -> ((LabeledStatementTree) node).getLabel();
            case BREAK -> ((BreakTree) node).getLabel();
            case CONTINUE -> ((ContinueTree) node).getLabel();
            default -> node instanceof LiteralTree literal ? literal.getValue() : "";
        };
        return String.valueOf(word);
    }

    private boolean isOwnClass(Tree qualifier) {
        return qualifier instanceof IdentifierTree name
                && classes.contains(name.getName().toString());
    }

    private String mention(String name, boolean own) {
        if (own) {
            mentions.add(name);
        }
        return name;
    }
}

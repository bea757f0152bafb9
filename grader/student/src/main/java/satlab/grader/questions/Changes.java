package satlab.grader.questions;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the slips that a person might make in a method: each is within one line, and nearly always compiles. */
final class Changes extends TreeScanner<Void, Void> {
    private static final Map<String, String> CONFUSED = Map.ofEntries(
            Map.entry("exists", "forAll"),
            Map.entry("forAll", "exists"),
            Map.entry("anyMatch", "allMatch"),
            Map.entry("allMatch", "anyMatch"),
            Map.entry("find", "findLast"),
            Map.entry("head", "last"),
            Map.entry("headOption", "lastOption"),
            Map.entry("min", "max"),
            Map.entry("minBy", "maxBy"),
            Map.entry("addAll", "retainAll"),
            Map.entry("union", "retainAll"),
            Map.entry("indexWhere", "lastIndexWhere"),
            Map.entry("take", "takeRight"),
            Map.entry("takeRight", "take"));
    private static final Set<String> FORGOTTEN =
            Set.of("reverse", "tail", "remove", "without", "filterKeys", "rejectKeys");
    private static final Set<String> SIGN_CHANGERS = Set.of("complement", "literalVariable", "abs");
    private static final Map<Tree.Kind, String> OPERATORS = Map.of(
            Tree.Kind.CONDITIONAL_AND, "||",
            Tree.Kind.CONDITIONAL_OR, "&&",
            Tree.Kind.LESS_THAN, "<=",
            Tree.Kind.LESS_THAN_EQUAL, "<",
            Tree.Kind.GREATER_THAN, ">=",
            Tree.Kind.GREATER_THAN_EQUAL, ">");

    private final Member member;
    private final List<? extends VariableTree> parameters;
    private final List<Edit> found = new ArrayList<>();

    private Changes(Member member) {
        this.member = member;
        this.parameters = ((MethodTree) member.tree()).getParameters();
    }

    static List<Edit> in(Excerpt excerpt) {
        List<Edit> all = new ArrayList<>();
        for (Member member : excerpt.editable()) {
            Changes changes = new Changes(member);
            changes.scan(((MethodTree) member.tree()).getBody(), null);
            all.addAll(changes.found);
        }
        return all;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        String name = Taps.nameOf(call);
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (Taps.isAside(call)) {
            return null;
        } else if (SIGN_CHANGERS.contains(name) && arguments.size() == 1) {
            Tree argument = arguments.get(0);
            replace(call, argument instanceof BinaryTree ? "(" + member.text(argument) + ")" : member.text(argument));
        } else if (call.getMethodSelect() instanceof MemberSelectTree select) {
            int at = member.end(select) - name.length();
            if (CONFUSED.containsKey(name)) {
                add(at, member.end(select), CONFUSED.get(name));
            } else if (FORGOTTEN.contains(name)) {
                add(at - 1, member.end(call), "");
            } else if (name.equals("foldLeft") && typeOf(select.getExpression()).startsWith("List<")) {
                add(at, at, "reverse().");
            }
        }
        for (Tree argument : arguments) {
            if (typeOf(argument).equals("int") && !SIGN_CHANGERS.contains(name)) {
                replace(argument, "-" + argument);
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree select, Void unused) {
        if (select.getIdentifier().contentEquals("MAX_VALUE")) {
            replace(select, "1");
        } else if (select.getIdentifier().contentEquals("_2")
                && member.text(member.tree()).contains("<Clause, Clause>")) {
            add(member.end(select) - 1, member.end(select), "1");
        }
        return super.visitMemberSelect(select, null);
    }

    /** Takes one clause for another. */
    @Override
    public Void visitIdentifier(IdentifierTree name, Void unused) {
        if (typeOf(name).equals("Clause")) {
            parameters.stream()
                    .filter(other -> other.getType().toString().equals("Clause")
                            && !other.getName().equals(name.getName()))
                    .forEach(other -> replace(name, other.getName().toString()));
        }
        return null;
    }

    @Override
    public Void visitUnary(UnaryTree tree, Void unused) {
        if (tree.getKind() == Tree.Kind.UNARY_MINUS) {
            replace(tree, member.text(tree.getExpression()));
        }
        return super.visitUnary(tree, null);
    }

    @Override
    public Void visitBinary(BinaryTree tree, Void unused) {
        int from = member.end(tree.getLeftOperand());
        int to = member.start(tree.getRightOperand());
        Object right = tree.getRightOperand() instanceof LiteralTree literal ? literal.getValue() : null;
        if (OPERATORS.containsKey(tree.getKind())) {
            add(from, to, " " + OPERATORS.get(tree.getKind()) + " ");
        } else if (Integer.valueOf(1).equals(right) && tree.getKind() == Tree.Kind.EQUAL_TO) {
            add(from, to, " >= ");
        } else if (Integer.valueOf(1).equals(right) && tree.getKind() == Tree.Kind.PLUS) {
            add(member.start(tree.getRightOperand()), member.end(tree), "2");
        }
        return super.visitBinary(tree, null);
    }

    @Override
    public Void visitWhileLoop(WhileLoopTree loop, Void unused) {
        if (!member.text(loop).matches("(?s).*\\b(break|continue|return)\\b.*")) {
            add(member.start(loop), member.start(loop) + "while".length(), "if");
        }
        return super.visitWhileLoop(loop, null);
    }

    /** Returns a parameter's type as it is written, or nothing if this is not a parameter. */
    private String typeOf(Tree tree) {
        return parameters.stream()
                .filter(parameter -> tree instanceof IdentifierTree name
                        && parameter.getName().equals(name.getName()))
                .map(parameter -> parameter.getType().toString())
                .findFirst()
                .orElse("");
    }

    private void replace(Tree tree, String text) {
        add(member.start(tree), member.end(tree), text);
    }

    private void add(int start, int end, String text) {
        // Two minus signs in a row would be a decrement.
        boolean joins = text.startsWith("-") && member.source().text().charAt(start - 1) == '-';
        if (start >= 0 && start <= end && member.line(start) == member.line(end) && !joins) {
            found.add(new Edit(member.file(), start, end, text));
        }
    }
}

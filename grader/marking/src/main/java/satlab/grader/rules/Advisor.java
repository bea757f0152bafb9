package satlab.grader.rules;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import satlab.grader.verdict.Advice;

/** Finds what an assistant would remark on in one declaration. It says only what is so on every input. */
final class Advisor extends LiveCode<Void> {
    private static final Pattern FOR_EFFECT = Pattern.compile("peek\\w*|on[A-Z]\\w*|andThen\\w*|get\\w*|run\\w*");
    private static final Set<String> EMPTINESS = Set.of("isEmpty", "nonEmpty");

    private final List<Advice> advice = new ArrayList<>();

    private Advisor(Program program) {
        super(program);
    }

    static List<Advice> in(Program program, TreePath declaration) {
        Advisor advisor = new Advisor(program);
        advisor.scan(declaration, null);
        return advisor.advice;
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree == null || isDead(tree)) {
            return null;
        }
        program.likeness()
                .exerciseLike(pathTo(tree))
                .ifPresent(name -> add(
                        Advice.Kind.REWRITTEN,
                        pathTo(tree),
                        "This is the code of `" + name + "` again. Call it, and there is only one copy to get right."));
        return super.scan(tree, null);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        TreePath path = getCurrentPath();
        if (program.element(path) instanceof ExecutableElement method) {
            boolean plain = call.getArguments().stream()
                    .noneMatch(argument ->
                            argument instanceof LambdaExpressionTree lambda && lambda.getBody() instanceof BlockTree);
            if (plain && onlyComputes(method, program.type(path))) {
                checkUse(path, method);
            }
            checkFold(call, method);
            if (asksIfEmpty(path, method) && call.getMethodSelect() instanceof MemberSelectTree select) {
                checkFilter(select.getExpression());
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
        if (program.element(getCurrentPath()) instanceof ExecutableElement method
                && onlyComputes(method, method.getReturnType())
                && givesNothing(getCurrentPath())) {
            discarded(getCurrentPath(), method, "is thrown away");
        }
        return super.visitMemberReference(reference, null);
    }

    @Override
    public Void visitBinary(BinaryTree operation, Void unused) {
        boolean equal = operation.getKind() == Tree.Kind.EQUAL_TO;
        if ((equal || operation.getKind() == Tree.Kind.NOT_EQUAL_TO)
                && shapes.isBox(typeOf(operation.getLeftOperand()))
                && shapes.isBox(typeOf(operation.getRightOperand()))) {
            add(
                    Advice.Kind.BOXES,
                    getCurrentPath(),
                    "`" + (equal ? "==" : "!=") + "` on two `Integer`s asks whether they are one object. Equal numbers"
                            + " above 127 need not be, so use `equals`.");
        }
        return super.visitBinary(operation, null);
    }

    @Override
    public Void visitIf(IfTree branch, Void unused) {
        Optional<Boolean> yes = returned(branch.getThenStatement());
        if (yes.isPresent() && returned(branch.getElseStatement()).equals(Optional.of(!yes.get()))) {
            add(
                    Advice.Kind.SIMPLER,
                    getCurrentPath(),
                    "The condition is a `boolean` already, so return it" + (yes.get() ? "" : ", negated,")
                            + " and drop the `if`.");
        }
        return super.visitIf(branch, null);
    }

    private void checkFold(MethodInvocationTree call, ExecutableElement method) {
        boolean left = method.getSimpleName().contentEquals("foldLeft");
        if ((left || method.getSimpleName().contentEquals("foldRight"))
                && shapes.isTraversable(method.getEnclosingElement().asType())
                && call.getArguments().size() == 2
                && call.getArguments().get(1) instanceof LambdaExpressionTree step
                && step.getBody() instanceof ExpressionTree) {
            VariableTree soFar = step.getParameters().get(left ? 0 : 1);
            TreePath path = new TreePath(pathTo(step), soFar);
            if (program.mentions().of(program.element(path)).isEmpty()) {
                add(
                        Advice.Kind.DISCARDED,
                        pathTo(step),
                        "This fold never uses `" + soFar.getName()
                                + "`, so each element throws away what the others gave.");
            }
        }
    }

    private void checkUse(TreePath call, ExecutableElement method) {
        TreePath parent = call.getParentPath();
        if (parent.getLeaf() instanceof ExpressionStatementTree
                || (parent.getLeaf() instanceof LambdaExpressionTree && givesNothing(parent))) {
            discarded(call, method, "is thrown away");
        } else if (parent.getLeaf() instanceof VariableTree variable
                && program.element(parent).getKind() == ElementKind.LOCAL_VARIABLE
                && program.mentions().of(program.element(parent)).isEmpty()) {
            discarded(call, method, "goes into `" + variable.getName() + "`, which is never read");
        }
    }

    private void discarded(TreePath call, ExecutableElement method, String fate) {
        add(
                Advice.Kind.DISCARDED,
                call,
                "The result of `" + method.getSimpleName() + "` " + fate + ". The call changes nothing in place, so"
                        + " use what it returns.");
    }

    /** Tells whether a call can change neither its receiver nor its arguments. */
    private boolean onlyComputes(ExecutableElement method, TypeMirror result) {
        TypeMirror owner = method.getEnclosingElement().asType();
        if (method.getReturnType().getKind() == TypeKind.VOID || method.getKind() != ElementKind.METHOD) {
            return false;
        }
        if (shapes.isPersistent(owner)) {
            return shapes.isPersistent(result)
                    && !FOR_EFFECT.matcher(method.getSimpleName()).matches();
        }
        boolean known = program.exerciseOf(method).isPresent()
                || owner.toString().equals(Math.class.getName())
                || (program.declaration(method).isPresent() && shapes.isPersistent(result));
        return known
                && method.getModifiers().contains(Modifier.STATIC)
                && !method.getParameters().isEmpty()
                && method.getParameters().stream().allMatch(parameter -> shapes.isValue(parameter.asType()));
    }

    /** Tells whether a lambda or a method reference stands where no result is wanted, as in {@code forEach}. */
    private boolean givesNothing(TreePath function) {
        return program.type(function) instanceof DeclaredType type
                && ElementFilter.methodsIn(type.asElement().getEnclosedElements()).stream()
                        .anyMatch(method -> method.getModifiers().contains(Modifier.ABSTRACT)
                                && method.getReturnType().getKind() == TypeKind.VOID);
    }

    private static boolean asksIfEmpty(TreePath call, ExecutableElement method) {
        return EMPTINESS.contains(method.getSimpleName().toString())
                || (method.getSimpleName().contentEquals("size")
                        && call.getParentPath().getLeaf() instanceof BinaryTree comparison
                        && comparison.getRightOperand() instanceof LiteralTree literal
                        && Integer.valueOf(0).equals(literal.getValue()));
    }

    private void checkFilter(ExpressionTree receiver) {
        if (receiver instanceof MethodInvocationTree
                && elementOf(receiver) instanceof ExecutableElement filter
                && filter.getSimpleName().contentEquals("filter")
                && shapes.isEager(typeOf(receiver))) {
            add(
                    Advice.Kind.SIMPLER,
                    pathTo(receiver),
                    "`filter` builds a collection here only to see whether it is empty. `exists` or `forAll` stops"
                            + " at the first element that settles it.");
        }
    }

    private static Optional<Boolean> returned(Tree statement) {
        if (statement instanceof BlockTree block && block.getStatements().size() == 1) {
            return returned(block.getStatements().get(0));
        }
        return statement instanceof ReturnTree exit
                        && exit.getExpression() instanceof LiteralTree literal
                        && literal.getValue() instanceof Boolean value
                ? Optional.of(value)
                : Optional.empty();
    }

    private void add(Advice.Kind kind, TreePath path, String text) {
        advice.add(new Advice(kind, program.place(path), text));
    }
}

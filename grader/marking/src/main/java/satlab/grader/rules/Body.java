package satlab.grader.rules;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import satlab.formula.Todo;
import satlab.grader.course.Rule;
import satlab.grader.meter.Meter;
import satlab.grader.rules.Fates.Fate;
import satlab.grader.verdict.Place;

/** What one method or field initialiser holds: its loops, its mutation, and the declarations that it names. */
final class Body extends LiveCode<Void> {
    static final Set<Tree.Kind> LOOPS =
            EnumSet.of(Tree.Kind.FOR_LOOP, Tree.Kind.ENHANCED_FOR_LOOP, Tree.Kind.WHILE_LOOP, Tree.Kind.DO_WHILE_LOOP);
    private static final List<String> MUTATORS = List.of(
            "add", "put", "remove", "retain", "replace", "set", "clear", "compute", "merge", "push", "pop", "offer",
            "poll", "sort", "flip");
    private static final Set<String> STAND_INS = Set.of(Todo.class.getName(), Meter.class.getName());

    final List<Finding> findings = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    boolean unfinished;

    /**
     * A use of one of the submission's own methods or fields.
     *
     * @param certain false for a method that merely becomes callable, because its object is made
     */
    record Link(Element target, Place place, boolean certain, Fate fate) {}

    /** A call of any method, or a reference to it. */
    record Use(Element method, Place place, Fate fate) {}

    private Body(Program program) {
        super(program);
    }

    static Body of(Program program, TreePath declaration) {
        Body body = new Body(program);
        body.scan(declaration, null);
        return body;
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (tree == null || isDead(tree)) {
            return null;
        }
        if (LOOPS.contains(tree.getKind())) {
            find(Rule.NO_ITERATION, tree, "a loop statement", true);
        } else if (tree instanceof MethodInvocationTree
                || tree instanceof NewClassTree
                || tree instanceof MemberReferenceTree) {
            call(tree);
        } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            field(tree);
        } else if ((tree instanceof AssignmentTree set && set.getVariable() instanceof ArrayAccessTree)
                || (tree instanceof CompoundAssignmentTree add && add.getVariable() instanceof ArrayAccessTree)) {
            find(Rule.NO_MUTATION, tree, "an array is written to", false);
        }
        return super.scan(tree, null);
    }

    /** An assertion does not run, so it breaks no rule. Nor is a call in it held to be missing. */
    @Override
    public Void visitAssert(AssertTree assertion, Void unused) {
        int findingsBefore = findings.size();
        int linksBefore = links.size();
        scan(assertion.getCondition(), null);
        findings.subList(findingsBefore, findings.size()).clear();
        links.subList(linksBefore, links.size())
                .removeIf(link -> program.exerciseOf(link.target()).isEmpty());
        return null;
    }

    private void call(Tree tree) {
        if (!(elementOf(tree) instanceof ExecutableElement method
                && method.getEnclosingElement() instanceof TypeElement owner)) {
            return;
        }
        String name = method.getSimpleName().toString();
        uses.add(new Use(method, place(tree), program.fates().of(pathTo(tree))));
        unfinished |= STAND_INS.contains(owner.getQualifiedName().toString());
        link(method, tree, true);
        boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
        if (constructor && program.declaration(owner).isPresent()) {
            program.overridersIn(owner).forEach(overrider -> link(overrider, tree, false));
        }
        if (!shapes.isJavaCollection(owner.asType())) {
            TypeMirror result = typeOf(tree);
            if (shapes.isJavaCollection(result) && !program.declaration(method).isPresent()) {
                find(Rule.NO_MUTATION, tree, name + " may give a mutable collection", false);
            }
        } else if (constructor) {
            find(Rule.NO_MUTATION, tree, "a mutable " + owner.getQualifiedName() + " is made", true);
        } else if (MUTATORS.stream().anyMatch(name::startsWith)) {
            find(Rule.NO_MUTATION, tree, name + " changes a mutable " + owner.getQualifiedName(), true);
        }
    }

    private void field(Tree tree) {
        Element field = elementOf(tree);
        if (field == null
                || !field.getKind().isField()
                || program.declaration(field).isEmpty()) {
            return;
        }
        link(field, tree, true);
        Set<Modifier> modifiers = field.getModifiers();
        if (modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.FINAL)) {
            find(Rule.NO_MUTATION, tree, "the static field " + field.getSimpleName() + " is not final", true);
        } else if (field.asType().toString().startsWith("java.util.concurrent.atomic.")) {
            find(Rule.NO_MUTATION, tree, "the field " + field.getSimpleName() + " can change", false);
        }
    }

    private void link(Element target, Tree tree, boolean certain) {
        if (program.declaration(target).isPresent()) {
            links.add(new Link(target, place(tree), certain, program.fates().of(pathTo(tree))));
        }
    }

    private void find(Rule rule, Tree tree, String reason, boolean sure) {
        findings.add(new Finding(rule, place(tree), reason, sure));
    }

    private Place place(Tree tree) {
        return program.place(pathTo(tree));
    }
}

package satlab.grader.rules;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import satlab.grader.compile.Resolved;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Place;

/** A submission's declarations, by the symbols that name them. */
final class Program {
    private final Trees trees;
    private final Types types;
    private final Elements elements;
    private final Shapes shapes;
    private final Mentions mentions;
    private final Constants constants = new Constants(this);
    private final Fates fates = new Fates(this);
    private final Likeness likeness;
    private final Map<Element, Insight> insights = new HashMap<>();
    private final Map<Element, TreePath> variables = new HashMap<>();
    private final Map<Element, TreePath> declarations = new LinkedHashMap<>();
    private final Map<ExecutableElement, Exercise> exercises = new LinkedHashMap<>();

    Program(Resolved resolved) {
        trees = Trees.instance(resolved.task());
        types = resolved.task().getTypes();
        elements = resolved.task().getElements();
        shapes = new Shapes(types);
        mentions = new Mentions(trees, resolved.units());
        resolved.units().forEach(unit -> new Index().scan(new TreePath(unit), null));
        for (Element declared : declarations.keySet()) {
            if (declared instanceof TypeElement type) {
                Catalogue.exercises().stream()
                        .filter(exercise -> type.getQualifiedName()
                                .contentEquals(exercise.file().className()))
                        .forEach(exercise -> findMethods(type, exercise));
            }
        }
        likeness = new Likeness(this);
    }

    Likeness likeness() {
        return likeness;
    }

    Insight insight(Element declared) {
        return insights.computeIfAbsent(declared, key -> Insight.of(this, declarations.get(key)));
    }

    Shapes shapes() {
        return shapes;
    }

    Mentions mentions() {
        return mentions;
    }

    Constants constants() {
        return constants;
    }

    Fates fates() {
        return fates;
    }

    /** Returns where a field, a local variable or a parameter is declared. */
    Optional<TreePath> variable(Element element) {
        return Optional.ofNullable(variables.get(element));
    }

    /** Returns where a class, method or field is declared, if the submission declares it. */
    Optional<TreePath> declaration(Element element) {
        return Optional.ofNullable(declarations.get(element));
    }

    Optional<Exercise> exerciseOf(Element method) {
        return Optional.ofNullable(exercises.get(method));
    }

    List<ExecutableElement> methodsOf(Exercise exercise) {
        return exercises.keySet().stream()
                .filter(method -> exercises.get(method).name().equals(exercise.name()))
                .toList();
    }

    /** Tells whether a method has the name of one that its stage file was handed out with. */
    boolean isCalledByTests(Element method) {
        return Catalogue.file(method.getEnclosingElement().toString()).stream()
                .flatMap(file -> file.api().stream())
                .anyMatch(given -> method.getSimpleName().contentEquals(given.getName()));
    }

    /** Tells whether this is a helper that the course names, such as {@code process}. */
    boolean isNamedHelper(Element method) {
        return method instanceof ExecutableElement
                && Catalogue.file(method.getEnclosingElement().toString())
                        .filter(file ->
                                file.helpers().contains(method.getSimpleName().toString()))
                        .isPresent();
    }

    /** Lists the methods of a class that code elsewhere can call without naming the class. */
    List<ExecutableElement> overridersIn(TypeElement type) {
        List<ExecutableElement> inherited = shapes.ancestors(type).stream()
                .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
                .toList();
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> inherited.stream().anyMatch(other -> elements.overrides(method, other, type)))
                .toList();
    }

    Element element(TreePath path) {
        return trees.getElement(path);
    }

    TypeMirror type(TreePath path) {
        return trees.getTypeMirror(path);
    }

    Place place(TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        SourcePositions positions = trees.getSourcePositions();
        long offset = positions.getStartPosition(unit, path.getLeaf());
        if (path.getLeaf() instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree name) {
            // In a chain over several lines, a call starts where the chain does.
            offset = Math.max(offset, positions.getEndPosition(unit, name) - 1);
        } else if (path.getLeaf() instanceof MethodTree method && method.getReturnType() != null) {
            offset = Math.max(offset, positions.getStartPosition(unit, method.getReturnType()));
        }
        return new Place(
                unit.getSourceFile().getName(),
                offset < 0 ? 0 : (int) unit.getLineMap().getLineNumber(offset));
    }

    /** An overload with other parameters is a helper, unless it is all that there is. */
    private void findMethods(TypeElement type, Exercise exercise) {
        for (Method given : exercise.file().api()) {
            if (exercise.methods().contains(given.getName())) {
                List<ExecutableElement> named = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .filter(method -> method.getSimpleName().contentEquals(given.getName()))
                        .toList();
                List<ExecutableElement> exact =
                        named.stream().filter(method -> matches(method, given)).toList();
                (exact.isEmpty() ? named : exact).forEach(method -> exercises.put(method, exercise));
            }
        }
    }

    private boolean matches(ExecutableElement method, Method given) {
        return method.getParameters().stream()
                .map(parameter -> types.erasure(parameter.asType()).toString())
                .toList()
                .equals(Stream.of(given.getParameterTypes())
                        .map(Class::getCanonicalName)
                        .toList());
    }

    private final class Index extends TreePathScanner<Void, Void> {
        @Override
        public Void scan(Tree tree, Void unused) {
            if (tree instanceof VariableTree) {
                TreePath path = new TreePath(getCurrentPath(), tree);
                variables.put(element(path), path);
            }
            boolean field = tree instanceof VariableTree && getCurrentPath().getLeaf() instanceof ClassTree;
            if (field || tree instanceof ClassTree || tree instanceof MethodTree) {
                TreePath path = new TreePath(getCurrentPath(), tree);
                declarations.put(element(path), path);
            }
            return super.scan(tree, null);
        }
    }
}

package satlab.grader.rules;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Sorts types into the kinds that the rules speak of. An absent type is of no kind. */
final class Shapes {
    private final Types types;
    private final Map<TypeElement, Set<TypeElement>> ancestors = new HashMap<>();

    Shapes(Types types) {
        this.types = types;
    }

    boolean isClause(TypeMirror type) {
        return is(type, "satlab.formula.Clause");
    }

    boolean isSetOrMap(TypeMirror type) {
        return is(type, "io.vavr.collection.Set", "io.vavr.collection.Map", "java.util.Set", "java.util.Map");
    }

    /** Tells whether this is a plain or an extended formula. */
    boolean isFormula(TypeMirror type) {
        return isSetOrMap(type)
                && type instanceof DeclaredType declared
                && !declared.getTypeArguments().isEmpty()
                && declared.getTypeArguments().stream().allMatch(this::isClause);
    }

    /** Tells whether this is a list, an array or a stream. */
    boolean isSequence(TypeMirror type) {
        return isArray(type)
                || is(
                        type,
                        "io.vavr.collection.Seq",
                        "java.util.List",
                        "java.util.Queue",
                        "java.util.stream.BaseStream",
                        "java.util.stream.Stream.Builder",
                        "java.util.stream.IntStream.Builder");
    }

    /** Tells whether a collection's elements are of the kind that clauses, formulas and interpretations have. */
    boolean holdsLiteralsOrClauses(TypeMirror type) {
        return type instanceof DeclaredType declared
                && declared.getTypeArguments().size() == 1
                && is(declared.getTypeArguments().get(0), "java.lang.Integer", "satlab.formula.Clause");
    }

    /** Tells whether this is a clause, an option, or one of Vavr's collections, none of which can be changed. */
    boolean isPersistent(TypeMirror type) {
        return is(type, "io.vavr.collection.Traversable", "io.vavr.control.Option", "satlab.formula.Clause")
                && !isIterator(type);
    }

    /** Tells whether a method that is handed one of these cannot change it. */
    boolean isValue(TypeMirror type) {
        return type.getKind().isPrimitive()
                || isPersistent(type)
                || is(type, "java.lang.Integer", "java.lang.String", "satlab.extended.Action", "satlab.extended.Step");
    }

    /** Tells whether this is one of Vavr's collections that work out all their elements at once. */
    boolean isEager(TypeMirror type) {
        return is(type, "io.vavr.collection.Set", "io.vavr.collection.Map", "io.vavr.collection.List");
    }

    /** Tells whether this has many elements, and methods such as {@code map} that visit them. */
    boolean isTraversable(TypeMirror type) {
        return is(type, "io.vavr.collection.Traversable", "java.util.Collection", "java.util.stream.BaseStream");
    }

    boolean isBox(TypeMirror type) {
        return is(type, "java.lang.Integer");
    }

    boolean isArray(TypeMirror type) {
        return type != null && type.getKind() == TypeKind.ARRAY;
    }

    boolean isIterator(TypeMirror type) {
        return is(type, "java.util.Iterator", "java.util.Spliterator", "java.util.Enumeration");
    }

    boolean isJavaCollection(TypeMirror type) {
        return is(type, "java.util.Collection", "java.util.Map", "java.util.BitSet");
    }

    /** Tells whether this is something that code fills in place: an array, or a collection or builder of the JDK's. */
    boolean isFilledInPlace(TypeMirror type) {
        return isArray(type)
                || isJavaCollection(type)
                || is(type, "java.util.stream.Stream.Builder", "java.util.stream.IntStream.Builder");
    }

    Set<TypeElement> ancestors(TypeElement type) {
        Set<TypeElement> known = ancestors.get(type);
        if (known == null) {
            known = new LinkedHashSet<>();
            for (TypeMirror parent : types.directSupertypes(types.erasure(type.asType()))) {
                TypeElement element = (TypeElement) types.asElement(parent);
                known.add(element);
                known.addAll(ancestors(element));
            }
            ancestors.put(type, known);
        }
        return known;
    }

    private boolean is(TypeMirror type, String... names) {
        return type instanceof DeclaredType declared
                && declared.asElement() instanceof TypeElement element
                && Stream.concat(Stream.of(element), ancestors(element).stream())
                        .anyMatch(kin -> Stream.of(names).anyMatch(kin.getQualifiedName()::contentEquals));
    }
}

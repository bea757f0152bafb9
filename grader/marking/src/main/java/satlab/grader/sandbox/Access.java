package satlab.grader.sandbox;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what an instruction of one submission can reach, since its own classes can inherit from the libraries'. */
final class Access {
    private final Map<String, ClassNode> own;

    /** Takes the submission's classes by internal name. */
    Access(Map<String, ClassNode> own) {
        this.own = own;
    }

    /** Lists the library classes whose member a use of {@code owner}'s may come to. */
    Set<String> libraries(String owner, String member, String descriptor) {
        ClassNode type = own.get(owner);
        if (type == null) {
            return Set.of(owner);
        }
        Set<String> found = new LinkedHashSet<>();
        if (!defines(type, member, descriptor) || isDefault(type, member, descriptor)) {
            // A subclass can implement the submission's method with one that it inherits from a library.
            for (ClassNode heir : own.values()) {
                if (inherits(heir, owner)) {
                    collect(heir, member, descriptor, found);
                }
            }
        }
        return found;
    }

    /** Tells whether the {@link Allowlist} lets {@code owner} reach this member of one of its {@link #libraries}. */
    boolean permits(String owner, String library, String member, String descriptor) {
        return Allowlist.permits(library, member, descriptor) && (library.equals(owner) || Allowlist.isWhole(library));
    }

    /** Finds the class of the submission's that declares a field, which {@code owner} may only inherit. */
    Optional<ClassNode> declarer(String owner, String field) {
        ClassNode type = own.get(owner);
        if (type == null || type.fields.stream().anyMatch(declared -> declared.name.equals(field))) {
            return Optional.ofNullable(type);
        }
        return parents(type).stream()
                .flatMap(parent -> declarer(parent, field).stream())
                .findFirst();
    }

    private void collect(ClassNode type, String member, String descriptor, Set<String> found) {
        if (defines(type, member, descriptor)) {
            return;
        }
        for (String parent : parents(type)) {
            if (own.containsKey(parent)) {
                collect(own.get(parent), member, descriptor, found);
            } else if (has(parent, member)) {
                found.add(parent);
            }
        }
    }

    private boolean inherits(ClassNode type, String ancestor) {
        return type != null
                && (type.name.equals(ancestor)
                        || parents(type).stream().anyMatch(parent -> inherits(own.get(parent), ancestor)));
    }

    private static List<String> parents(ClassNode type) {
        List<String> parents = new ArrayList<>(type.interfaces);
        parents.add(type.superName);
        return parents;
    }

    /** A method that a class inherits from a library wins over an interface's default. */
    private static boolean isDefault(ClassNode type, String member, String descriptor) {
        return (type.access & Opcodes.ACC_INTERFACE) != 0
                && type.methods.stream()
                        .filter(method -> (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0)
                        .anyMatch(method -> method.name.equals(member) && method.desc.equals(descriptor));
    }

    private static boolean defines(ClassNode type, String member, String descriptor) {
        for (MethodNode method : type.methods) {
            if (method.name.equals(member) && method.desc.equals(descriptor)) {
                return (method.access & Opcodes.ACC_ABSTRACT) == 0;
            }
        }
        return type.fields.stream().anyMatch(field -> field.name.equals(member) && field.desc.equals(descriptor));
    }

    private static boolean has(String library, String member) {
        try {
            return has(Class.forName(library.replace('/', '.'), false, Access.class.getClassLoader()), member);
        } catch (ClassNotFoundException | LinkageError unknown) {
            return true;
        }
    }

    private static boolean has(Class<?> type, String member) {
        return type != null
                && (Stream.<Member[]>of(type.getDeclaredMethods(), type.getDeclaredFields())
                                .flatMap(Stream::of)
                                .anyMatch(declared -> declared.getName().equals(member))
                        || has(type.getSuperclass(), member)
                        || Stream.of(type.getInterfaces()).anyMatch(parent -> has(parent, member)));
    }
}

package satlab.grader.sandbox;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Applies the {@link Allowlist} to one submission, whose own classes can inherit what it refuses. */
final class Access {
    private final Map<String, ClassNode> own;

    /** Takes the submission's classes by internal name. */
    Access(Map<String, ClassNode> own) {
        this.own = own;
    }

    boolean permits(String owner, String member, String descriptor) {
        ClassNode type = own.get(owner);
        if (type == null) {
            return Allowlist.permits(owner, member);
        }
        if (defines(type, member, descriptor)) {
            return true;
        }
        // An abstract method of the submission's can be implemented by a library's class.
        if (Allowlist.isDoor(member)) {
            return false;
        }
        List<String> parents = new ArrayList<>(type.interfaces);
        parents.add(type.superName);
        return parents.stream()
                .allMatch(parent ->
                        permits(parent, member, descriptor) || !(own.containsKey(parent) || has(parent, member)));
    }

    private static boolean defines(ClassNode type, String member, String descriptor) {
        return type.fields.stream().anyMatch(field -> field.name.equals(member) && field.desc.equals(descriptor))
                || type.methods.stream()
                        .filter(method -> (method.access & Opcodes.ACC_ABSTRACT) == 0)
                        .anyMatch(method -> method.name.equals(member) && method.desc.equals(descriptor));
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

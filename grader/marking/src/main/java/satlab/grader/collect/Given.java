package satlab.grader.collect;

import java.util.List;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** The classes that the grader supplies: the course's, the libraries' and the JDK's. */
final class Given {
    private static final List<String> RESERVED = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "io.vavr.",
            "satlab.cdcl.",
            "satlab.grader.",
            "satlab.referee.",
            "satlab.suites.");

    private Given() {}

    /** Tells whether the grader has a type of this name in a package, or in a class. */
    static boolean has(String owner, String name) {
        boolean nested = !owner.isEmpty() && Character.isUpperCase(owner.charAt(owner.lastIndexOf('.') + 1));
        String resource = "/" + owner.replace('.', '/') + (nested ? "$" : "/") + name + ".class";
        // The students' grader has no stage classes of its own.
        return !owner.isEmpty()
                && (Catalogue.file(owner + "." + name).isPresent() || Given.class.getResource(resource) != null);
    }

    /** Tells whether no class of a student's may be in this package. */
    static boolean isReserved(String packageName) {
        return RESERVED.stream().anyMatch((packageName + ".")::startsWith);
    }

    /** Finds a stage file or a given type by its simple name, in a stage or the ones before it, the latest first. */
    static Optional<String> courseType(String name, int stage) {
        List<StageFile> files = Catalogue.files();
        for (int i = files.size() - 1; i >= 0; i--) {
            if (files.get(i).stage() <= stage && has(files.get(i).packageName(), name)) {
                return Optional.of(files.get(i).packageName() + "." + name);
            }
        }
        return Optional.empty();
    }
}

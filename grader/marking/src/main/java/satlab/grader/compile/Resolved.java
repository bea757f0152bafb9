package satlab.grader.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.util.List;

/** Syntax trees with every name and type resolved. They are valid only until the compiler goes on to write classes. */
public record Resolved(JavacTask task, List<CompilationUnitTree> units) {}

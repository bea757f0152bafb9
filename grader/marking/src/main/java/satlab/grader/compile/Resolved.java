package satlab.grader.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.util.List;
import org.apiguardian.api.API;

/** Syntax trees with every name and type resolved. They are valid only until the compiler goes on to write classes. */
@API(status = API.Status.MAINTAINED)
public record Resolved(JavacTask task, List<CompilationUnitTree> units) {}

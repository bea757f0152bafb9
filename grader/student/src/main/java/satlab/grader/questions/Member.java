package satlab.grader.questions;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import satlab.grader.source.SourceFile;

/** A method, field or nested class of a submitted file's top-level class. */
record Member(SourceFile source, CompilationUnitTree unit, SourcePositions positions, String name, Tree tree) {
    String file() {
        return source.fileName();
    }

    int start(Tree part) {
        return (int) positions.getStartPosition(unit, part);
    }

    int end(Tree part) {
        return (int) positions.getEndPosition(unit, part);
    }

    int line(int position) {
        return (int) unit.getLineMap().getLineNumber(position);
    }

    String text(Tree part) {
        return source.text().substring(start(part), end(part));
    }

    boolean holds(Edit edit) {
        return edit.file().equals(file()) && start(tree) <= edit.start() && edit.end() < end(tree);
    }

    /** Tells whether {@link Lab} can run an edited copy of it. */
    boolean editable() {
        return tree instanceof MethodTree method
                && method.getBody() != null
                && method.getReturnType() != null
                && !method.getReturnType().toString().equals("void");
    }
}

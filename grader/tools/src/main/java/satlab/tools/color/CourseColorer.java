package satlab.tools.color;

import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import satlab.formats.BadInput;
import satlab.problems.KColoring;
import satlab.solver.Color;
import satlab.solver.Graph;
import satlab.solver.Solver;
import satlab.solver.ThreeColoring;
import satlab.tools.course.Course;

/** Hands the whole graph, with its nodes numbered from 1, to stage 3. */
final class CourseColorer {
    private static final List<Color> THREE = List.of(Color.RED, Color.GREEN, Color.BLUE);

    private CourseColorer() {}

    static Optional<int[]> color(int[][] graph, int colors) throws Exception {
        Graph problem = Graphs.toCourse(graph, 1);
        Optional<int[]> coloring = Course.guard(() -> colors == 3
                ? read(Solver.reduceSolve(new ThreeColoring(), problem), graph, color -> THREE.indexOf(color) + 1)
                : read(Solver.reduceSolve(new KColoring(colors), problem), graph, color -> color));
        if (coloring.isEmpty() && FastColorer.color(graph, colors).isPresent()) {
            throw new BadInput("the course engine finds no colouring with " + colors + " colours, but there is one;"
                    + " satlab grade --stage 3 will show a small case");
        }
        return coloring;
    }

    /** A node that the answer leaves out gets 0, for the check to name. */
    private static <C> Optional<int[]> read(
            Option<TreeMap<Integer, C>> answer, int[][] graph, ToIntFunction<C> number) {
        if (answer == null || answer.contains(null)) {
            throw new BadInput("the course engine gave null for a colouring");
        }
        return answer.toJavaOptional()
                .map(colors -> IntStream.rangeClosed(1, graph.length)
                        .mapToObj(node -> colors.getOrElse(node, null))
                        .mapToInt(color -> color == null ? 0 : number.applyAsInt(color))
                        .toArray());
    }
}

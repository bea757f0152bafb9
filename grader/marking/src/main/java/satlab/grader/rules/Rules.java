package satlab.grader.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.apiguardian.api.API;
import satlab.grader.compile.Resolved;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rule;
import satlab.grader.verdict.Place;

/** Follows each exercise through the submission's own code, stopping at other exercises. */
@API(status = API.Status.MAINTAINED)
public final class Rules {
    private final Program program;
    private final Map<Element, Body> bodies;
    private final Exercise exercise;

    private final Set<String> calls = new LinkedHashSet<>();
    private final Set<String> reached = new LinkedHashSet<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<Visit> visited = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Finding> discarded = new HashMap<>();
    private boolean unfinished;
    private Insight insight;

    /**
     * One way of reaching a declaration.
     *
     * @param mayLoop whether the way leads through a helper that the course allows to loop
     * @param wanted whether anything depends on what the declaration gives
     */
    private record Visit(Element declaration, boolean certain, boolean mayLoop, boolean wanted) {}

    private Rules(Program program, Map<Element, Body> bodies, Exercise exercise) {
        this.program = program;
        this.bodies = bodies;
        this.exercise = exercise;
    }

    /** Reads every exercise that the code declares, and those that have no method. The keys are their names. */
    public static Map<String, Reading> read(Resolved resolved) {
        Program program = new Program(resolved);
        Map<Element, Body> bodies = new HashMap<>();
        Map<String, Reading> readings = new TreeMap<>();
        for (Exercise exercise : Catalogue.exercises()) {
            List<ExecutableElement> methods = program.methodsOf(exercise);
            if (exercise.methods().isEmpty() || !methods.isEmpty()) {
                readings.put(exercise.name(), new Rules(program, bodies, exercise).read(methods));
            }
        }
        return readings;
    }

    private Reading read(List<ExecutableElement> methods) {
        calls.addAll(exercise.calls());
        Map<String, Place> declared = new HashMap<>();
        methods.forEach(method -> declared.putIfAbsent(
                name(method), program.place(program.declaration(method).orElseThrow())));
        insight = Insight.declaring(declared);
        for (ExecutableElement method : methods) {
            follow(new Visit(method, true, false, true), new ArrayList<>());
            findings.addAll(RoundTrips.in(program, exercise, method));
        }
        Place place = exercise.methods().stream()
                .filter(declared::containsKey)
                .findFirst()
                .map(declared::get)
                .orElse(new Place(exercise.file().fileName(), 0));
        discarded.keySet().removeAll(used);
        return new Reading(
                place,
                List.copyOf(calls),
                List.copyOf(reached),
                unfinished,
                List.copyOf(findings),
                Map.copyOf(discarded),
                insight);
    }

    /** Searches depth first. {@code callers} holds the calls in progress, so meeting one again is recursion. */
    private void follow(Visit visit, List<Element> callers) {
        if (!visited.add(visit)) {
            return;
        }
        Body body = bodies.computeIfAbsent(
                visit.declaration(),
                key -> Body.of(program, program.declaration(key).orElseThrow()));
        body.uses.forEach(use -> reach(visit, use));
        unfinished |= body.unfinished;
        insight = insight.and(program.insight(visit.declaration()));
        body.findings.forEach(finding -> add(visit, finding));
        callers.add(visit.declaration());
        for (Body.Link link : body.links) {
            Optional<Exercise> other = program.exerciseOf(link.target()).filter(owner -> !owner.equals(exercise));
            if (other.isPresent()) {
                if (link.certain()) {
                    calls.add(other.get().name());
                }
            } else if (link.certain() && callers.contains(link.target())) {
                String reason = "recursion: " + name(link.target()) + " ends up calling itself";
                add(visit, new Finding(Rule.NO_ITERATION, link.place(), reason, true));
            } else {
                boolean mayLoop = visit.mayLoop() || program.isNamedHelper(link.target());
                Visit next = new Visit(
                        link.target(),
                        visit.certain() && link.certain(),
                        mayLoop,
                        link.fate().matters(visit.wanted()));
                follow(next, link.certain() ? callers : new ArrayList<>());
            }
        }
        callers.remove(callers.size() - 1);
    }

    private void reach(Visit visit, Body.Use use) {
        String name = use.method().getSimpleName().toString();
        reached.add(name);
        boolean namesake = program.exerciseOf(use.method()).isEmpty()
                && Catalogue.exercises().stream().anyMatch(other -> other.name().equals(name));
        if (!use.fate().matters(visit.wanted())) {
            String reason = exercise.name() + " names " + name + ", but seems to make no use of its result";
            discarded.putIfAbsent(name, new Finding(Rule.USES, use.place(), reason, false));
        } else if (!namesake) {
            used.add(name);
        }
    }

    private void add(Visit visit, Finding finding) {
        boolean excused = !visit.certain() || (visit.mayLoop() && finding.rule() == Rule.NO_ITERATION);
        Finding placed = program.exerciseOf(visit.declaration()).isPresent()
                ? finding
                : new Finding(
                        finding.rule(),
                        finding.place(),
                        finding.reason() + ", in " + name(visit.declaration()) + ", which " + exercise.name() + " uses",
                        finding.sure());
        findings.add(excused ? placed.doubted() : placed);
    }

    private static String name(Element declaration) {
        boolean constructor = declaration.getSimpleName().contentEquals("<init>");
        return (constructor ? declaration.getEnclosingElement() : declaration)
                .getSimpleName()
                .toString();
    }
}

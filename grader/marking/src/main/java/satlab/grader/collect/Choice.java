package satlab.grader.collect;

import java.util.List;

/**
 * The copy of a class that is marked.
 *
 * @param rivals the other copies, without untouched stubs
 * @param stage the first stage that needs the class
 */
record Choice(Candidate chosen, List<Candidate> rivals, int stage) {
    static Choice among(List<Candidate> copies, Candidate chosen, int stage) {
        return new Choice(
                chosen, copies.stream().filter(copy -> !copy.equals(chosen)).toList(), stage);
    }
}

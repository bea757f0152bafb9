package satlab.suites.derived;

import java.util.List;

/** Knows the right answers of one exercise. */
interface Oracle {
    Answer answer(Arguments input);

    /** Returns the steps that the model method takes on the public cases of a group. */
    long steps(String group, List<Arguments> cases);
}

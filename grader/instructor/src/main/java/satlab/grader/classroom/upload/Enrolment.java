package satlab.grader.classroom.upload;

/** What a roster can say of a name that may be read in more than one way. */
public interface Enrolment {
    /** Stands for having no roster. */
    Enrolment UNKNOWN = owner -> Fit.NONE;

    /** How well a reading fits somebody on the roster, from worst to best. */
    enum Fit {
        NONE,
        NUMBER_OR_LOGIN,
        ALSO_NAME
    }

    Fit fit(Owner reading);
}

package satlab.grader.classroom.upload;

import org.apiguardian.api.API;

/** What a roster can say of a name that may be read in more than one way. */
@API(status = API.Status.MAINTAINED)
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

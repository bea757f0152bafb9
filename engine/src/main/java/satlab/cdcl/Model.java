package satlab.cdcl;

import org.apiguardian.api.API;

/** A value for every variable. One that occurs in no clause is false. Immutable. */
@API(status = API.Status.STABLE)
public final class Model {
    private final Numbering numbering;
    private final boolean[] values;

    Model(Numbering numbering, boolean[] values) {
        this.numbering = numbering;
        this.values = values;
    }

    /** Returns the highest variable that was reserved or occurs in a clause. */
    public int variables() {
        return numbering.highest();
    }

    /** Tells whether {@code literal} holds: {@code 3} if variable 3 is true, {@code -3} if it is false. */
    public boolean isTrue(int literal) {
        int variable = numbering.inner(Numbering.variableOf(literal));
        return (variable >= 0 && values[variable]) == literal > 0;
    }
}

package satlab.dpll;

/** Hears each step of {@code Dpll.search}, which is how the tests tell that it runs DPLL. Given. */
public interface Observer {
    /** Ignores every step. */
    Observer NONE = new Observer() {
        @Override
        public void assumed(int literal) {}

        @Override
        public void retracted(int literal) {}
    };

    /** A literal has been made true, for whatever reason. Its variable had no value. */
    void assumed(int literal);

    /** The newest literal that was still assumed has been taken back. */
    void retracted(int literal);
}

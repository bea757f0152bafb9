package satlab.grader.review;

/** A request that is not carried out, with its HTTP status and the reason for the marker. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal invalid(String message) {
        return new Refusal(400, message);
    }

    /** For a request that was made from a view that no longer holds. */
    static Refusal stale(String what) {
        return new Refusal(409, what + ". The page now shows how things stand.");
    }

    int status() {
        return status;
    }
}

package satlab.grader.report;

import satlab.grader.verdict.Status;

/** Colours text for a terminal, or leaves it alone. The words always carry the meaning by themselves. */
record Ink(boolean colour) {
    static final Ink PLAIN = new Ink(false);

    String bold(String text) {
        return paint("1", text);
    }

    String faint(String text) {
        return paint("2", text);
    }

    String warning(String text) {
        return paint("33", text);
    }

    String status(Status status, String text) {
        String code = switch (status) {
            case PASSED -> "32";
            case TODO -> "36";
            case FAILED, ERROR, OVER_BUDGET -> "31";
            case FORBIDDEN, NOT_COMPILED -> "35";
        };
        return paint(code, text);
    }

    private String paint(String code, String text) {
        return colour && !text.isEmpty() ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}

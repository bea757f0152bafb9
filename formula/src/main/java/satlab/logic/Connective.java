package satlab.logic;

/** The connectives with two operands, from the one that binds most tightly. Given. */
public enum Connective {
    AND("&"),
    OR("|"),
    IMPLIES("==>"),
    IFF("<==>");

    private final String symbol;

    Connective(String symbol) {
        this.symbol = symbol;
    }

    /** Returns how the printer writes it. */
    public String symbol() {
        return symbol;
    }
}

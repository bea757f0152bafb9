package satlab.grader.compile;

import java.util.List;

/**
 * A declaration in source text: an import, type, field, method or initialiser.
 *
 * @param name what it declares, or empty
 * @param body the offset of its opening brace, or -1
 * @param end the offset after its last character
 * @param members those of a type
 */
record Member(Kind kind, String name, int start, int body, int end, List<Member> members) {
    /** Only a method's body can be replaced alone; anything else stands or falls whole. */
    enum Kind {
        TYPE,
        METHOD,
        OTHER
    }

    boolean holds(int offset) {
        return start <= offset && offset < end;
    }

    /** Returns the innermost declaration around an offset that this one holds. */
    Member innermost(int offset) {
        return members.stream()
                .filter(member -> member.holds(offset))
                .findFirst()
                .map(member -> member.innermost(offset))
                .orElse(this);
    }
}

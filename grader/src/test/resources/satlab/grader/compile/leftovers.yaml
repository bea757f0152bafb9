# Changes to the model Formula.java. `old` becomes `new`, and text goes `above` or `below` the file. `loses` names the
# methods that are cut. `says` is in the first one's message, or else in a note, on the line that holds `at`.
- name: a chat's whole answer
  above: "Sure! Here's the class Formula, for package satlab.formula:\n\n```java\n"
  below: "```\n\nThe class Solver can now use it on {{1, 2}}. It's done!\n"
  says: Markdown fence
  at: "```java"
- name: a name on the package line
  above: "Student A "
  says: text above the code
  at: Student
- name: a name above a file with no package line
  above: "Student A, 321 {\n"
  old: package satlab.formula;
  new: ""
  says: text above the code
  at: Student
- name: prose between all methods
  old: "    }\n\n"
  new: "    }\nNext (it's short), use {this}:\n"
  says: also on lines
  at: Next
- name: spaces that do not break
  old: "    "
  new: "\u00A0 \u00A0\u2003"
  says: U+00A0
  at: private Formula
- name: invisible characters, in a name and before one
  old: int complement(
  new: "int comple\u200Bment("
  old2: return literal > 0
  new2: "\uFEFFreturn \u200Bliteral > 0"
  says: invisible
  at: literal > 0
- name: a word processor's dash
  old: return -literal
  new: "return \u2013literal"
  says: typographic
  at: "\u2013"
- name: HTML escapes
  old: TreeSet<Clause>
  new: TreeSet&lt;Clause&gt;
  old2: "->"
  new2: "-&gt;"
  says: HTML
  at: "&lt;"
- name: a Windows path in a comment
  old: public final class
  new: "// C:\\users\\me\\hw1\npublic final class"
  says: backslash
  at: users
- name: what looks like junk, in comments and literals
  old: private Formula() {}
  new: |
    private Formula() {}
    /* “it’s” src/*.java \\users
    =======
    ```
    */
    static final String A = """
    <<<<<<< HEAD
    1 a
    2 bb
    3 cc
    ``` “x” &lt; /*
    """;
    /* private static int old() { return; }
    /** New. */
    static int tilde(int lt) { return ~~~lt&lt; }
- name: annotations of absent libraries
  old: "import io.vavr.collection.Stream;"
  new: |
    import io.vavr.collection.Stream;
    import org.jetbrains.annotations.*;
    import javax.annotation.Nonnull;
    import lombok.experimental.UtilityClass;
  old2: "public final class Formula {"
  new2: |
    @UtilityClass public final class Formula {
        @Contract(value = "_ -> new", pure = true, more = @More(1))
        static @Nonnull TreeSet<@NotNull Clause> same(@a.b.Nullable TreeSet<Clause> all) {
            @NotNull var kept = all;
            return kept;
        }
  says: library that the course does not have
  at: jetbrains
- name: an absent annotation on a parameter
  old: formulaLiterals(TreeSet
  new: formulaLiterals(@NotNull TreeSet
  says: javac will refuse it
  at: "@NotNull"
- name: Override on a static method
  old: public static int complement
  new: "@Override public static int complement"
  says: misplaced
  at: "@Override"
- name: the class's last brace is missing
  old: "formula));\n    }\n}"
  new: "formula));\n    } // the end"
  says: lacks its closing brace
  at: the end
- name: a brace too many between methods
  old: "    public static int complement"
  new: "} // one more\n    public static int complement"
  says: brace too many
  at: one more
- name: a leftover marker
  old: "    public static int complement"
  new: ">>>>>>> origin/main\n    public static int complement"
  says: merge marker
  at: ">>>"
- name: a conflict among the imports
  old: "import io.vavr.collection.Stream;\nimport io.vavr.collection.TreeSet;"
  new: "<<<<<<< HEAD\nimport io.vavr.collection.Stream;\n=======\nimport io.vavr.collection.TreeSet;\n>>>>>>> b"
  says: merge marker
  at: "<<<"
- name: sides that agree, whatever the ancestor was
  old: "        return -literal;"
  new: "<<<<<<< HEAD\nreturn -literal; // mine\n||||||| base\nreturn 0; }\n=======\nreturn - literal;\n>>>>>>> b"
  says: merge marker
  at: "<<<"
- name: sides that each add another method
  old: "    public static boolean isPositive"
  new: "<<<<<<< HEAD\n    public static boolean isPositive"
  old2: "    public static boolean isNegative(int literal) {\n        return literal < 0;\n    }"
  new2: "=======\n    public static boolean isNegative(int literal) {\n        return literal < 0;\n    }\n>>>>>>> b"
  says: merge marker
  at: "<<<"
- name: two versions of a whole method, the right one first
  old: "    public static int complement(int literal) {\n        return -literal;\n    }"
  new: |
    <<<<<<< HEAD
        public static int complement(int literal) {
            return -literal;
        }
    =======
        public static int complement(final int l) { return l; }
    >>>>>>> b
  loses: complement
  says: merge conflict
  at: "<<<"
  review: ""
- name: a conflict from within one method to within the next
  old: "        return literal > 0;"
  new: "<<<<<<< HEAD\n        return literal > 0;"
  old2: "        return literal < 0;"
  new2: |
    return literal < 0;
    =======
            return literal > 0;
        }
        public static boolean isNegative(int literal) {
            return false;
    >>>>>>> b
  loses: isNegative
  says: merge conflict
  at: "<<<"
  review: ""
- name: two versions of a method without markers
  old: private Formula() {}
  new: "private Formula() {}\n    public static int complement(int l) { return 0 - l; }"
  loses: complement
  says: two versions of complement
  at: 0 - l
  review: ""
- name: one method twice
  old: "formula));\n    }\n}"
  new: "formula));\n    }\n    public static int complement(int literal) { return -literal; } // again\n}"
  says: repeats
  at: again
- name: an open comment in a method
  old: return literal > 0;
  new: "/* to do\n        return literal > 0;"
  loses: isPositive
  says: never closed
  at: to do
- name: an open comment that a later one would close
  old: "    public static boolean isPositive"
  new: "    /** Open,\n     * and long.\n    public static boolean isPositive"
  old2: "    public static int complement"
  new2: "    /** Closed. */\n    public static int complement"
  says: never closed
  at: Open
- name: a chat's short cut
  old: "    public static boolean isUnitClause(Clause clause) {\n        return clause.literals().size() == 1;\n    }"
  new: "    // ... rest unchanged ..."
  loses: isUnitClause
  says: stands for code that is not in the file
  at: rest unchanged
  review: ""
- name: a method below the class
  old: "    public static boolean isUnitClause(Clause clause) {\n        return clause.literals().size() == 1;\n    }"
  new: ""
  below: "public static boolean isUnitClause(Clause clause) { return true; }\n"
  loses: isUnitClause
  says: in no class
  at: return true

# Newer Java. The words and the line are the same on every JDK.
- name: a record pattern in a switch
  old: return literal > 0;
  new: |
    return switch ((Object) null) { case Clause(var set) -> true; default -> false; }; // here
  loses: isPositive
  says: has no record patterns
  at: // here
- name: a record pattern after instanceof
  old: return literal > 0;
  new: |
    return (Object) null instanceof Clause(TreeSet<Integer> set); // here
  loses: isPositive
  says: has no record patterns
  at: // here
- name: a type as a case, with a guard
  old: return literal > 0;
  new: |
    return switch ((Object) literal) { case Integer i when i > 0 -> true; default -> false; }; // here
  loses: isPositive
  says: has no types as the cases
  at: // here
- name: case null
  old: return literal > 0;
  new: |
    return switch ("") { case null -> false; default -> true; }; // here
  loses: isPositive
  says: has no case null
  at: // here
- name: an unnamed variable
  old: return literal > 0;
  new: |
    return Stream.of(1).exists(_ -> literal > 0); // here
  loses: isPositive
  says: has no _ for
  at: // here
- name: a primitive pattern
  old: return literal > 0;
  new: |
    return (Object) literal instanceof int i; // here
  loses: isPositive
  says: primitive types
  at: // here
- name: a string template
  old: return literal > 0;
  new: |
    return STR."\{literal}".isEmpty(); // here
  loses: isPositive
  says: string templates
  at: // here
- name: a qualified enum constant
  old: return literal > 0;
  new: |
    return switch (Thread.State.NEW) { case Thread.State.NEW -> true; default -> false; }; // here
  loses: isPositive
  says: qualified enum
  at: // here
- name: a pattern that always matches
  old: return literal > 0;
  new: |
    return Clause.of() instanceof Clause c; // here
  loses: isPositive
  says: always matches
  at: // here
- name: a statement before super
  old: return literal > 0;
  new: |
    class A { A() { int x = 1; super(); } } return true; // here
  loses: isPositive
  says: statements before
  at: // here
- name: the class IO
  old: return literal > 0;
  new: |
    IO.println(literal); return true; // here
  loses: isPositive
  says: class IO
  at: // here
- name: a newer method of Math
  old: return literal > 0;
  new: |
    return Math.clamp(literal, 0, 1) == 1; // here
  loses: isPositive
  says: such method of Math
  at: // here
- name: import module
  old: "public final class"
  new: "import module java.base;\npublic final class"
  says: the course is Java 17
  at: import module
  review: ""
- name: a main method outside the class
  below: "void main() {\n    IO.println(1);\n}\n"
  says: in no class
  at: void main
  review: ""

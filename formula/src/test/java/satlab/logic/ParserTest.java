package satlab.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a | b & ~c ==> d <==> e   ; ((a | (b & ~c)) ==> d) <==> e
            a <==> b ==> c | d & e    ; a <==> (b ==> (c | (d & e)))
            a ==> b ==> c             ; a ==> (b ==> c)
            a <==> b <==> c           ; (a <==> b) <==> c
            a & b & c | d | e         ; (a & b & c) | d | e
            a & (b & c)               ; a & (b & c)
            !(a -> b) <-> ¬a ∧ b ∨ c  ; ~(a ==> b) <==> ((~a & b) | c)
            a&&b||⊤→⊥↔a=>b            ; (((a & b) | true) ==> false) <==> (a ==> b)
            ~~((TRUE)) & truely       ; ~~true & truely
            plouă & p₁ & _q'          ; plouă & p₁ & _q'
            """)
    void readsAndWrites(String text, String printed) {
        Atoms atoms = new Atoms();
        Prop formula = Parser.parse(text, atoms::number);
        assertThat(Printer.print(formula, atoms::name)).isEqualTo(printed);
        assertThat(Parser.parse(printed, atoms::number)).isEqualTo(formula);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``          ; 1 ; expected a formula, found the end
            `a &  `     ; 4 ; expected a formula, found the end
            a & | b     ; 5 ; expected a formula, found "|"
            a b         ; 3 ; found "b"
            a & (b | c  ; 5 ; never closed
            a)          ; 2 ; closes nothing
            ()          ; 2 ; found ")"
            ¬𝑝 = q      ; 4 ; "=" is not part of a formula
            a & 1       ; 5 ; the constants are true and false
            """)
    void namesTheColumn(String text, int column, String problem) {
        assertThatThrownBy(() -> Parser.parse(text, new Atoms()::number))
                .hasMessageStartingWith("line 1, column " + column + ": ")
                .hasMessageContaining(problem);
    }

    @Test
    void skipsCommentsAndCountsLines() {
        assertThat(Prop.parse("# title\n\nx1 // first\n  &\u00A0x2\n")).hasToString("x1 & x2");
        assertThatThrownBy(() -> Prop.parse("x1 &\n\n  p")).hasMessageStartingWith("line 3, column 3: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"~", "(", "x1 ==> ", "x1 & ("})
    void readsUpToTheLimitOfNestingOnAnOrdinaryStack(String level) {
        String closer = level.endsWith("(") ? ")" : "";
        String deepest = level.repeat(Parser.MAX_DEPTH) + "x1" + closer.repeat(Parser.MAX_DEPTH);
        assertThat(Prop.parse(deepest).toString()).contains("x1");
        assertThatThrownBy(() -> Prop.parse(level + deepest + closer)).hasMessageContaining("limit of 10000 levels");
    }

    @Test
    void keepsALongChainShallowEnoughToRecurseOn() {
        Prop chain = Prop.parse(String.join(" & ", Collections.nCopies(200_000, "x1")) + " & x2");
        assertThat(Logic.propVariables(chain)).containsExactly(1, 2);
    }
}

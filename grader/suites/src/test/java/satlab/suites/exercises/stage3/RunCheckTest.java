package satlab.suites.exercises.stage3;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Option;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.solver.Result;
import satlab.suites.contract.Fault;
import satlab.suites.contract.History;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Problem;
import satlab.suites.notation.Cursor;

class RunCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {{1}}       | {}      | [Nop: {{1}}]                             | your model leaves the clause {1} without
        {{-1}, {1}} | {-1, 1} | [Nop: {{-1}, {1}}]                       | your model holds a literal and its complement
        {{1}}       | {1}     | []                                       | the oldest step must be a Nop
        {{1}}       | {1}     | [Nop: {}]                                | in step 0, the current clause {1} is missing
        {{1, 2}}    | {1}     | [Nop: {{1}, {1, 2}}]                     | in step 0, the learned clause {1} does not
        {{-1}, {1}} |         | [Nop: {{}, {-1}, {1}}]                   | step 0 has gained the empty clause
        {{1}}       | {1}     | [Nop: {{1}}]                             | the history ends too soon: step 1 must be
        {{1}, {2}}  | {1, 2}  | [Pure(1): {}, Pure(2): {}, Nop: {{1}, {2}}] | step 1 is Pure(2) but must be Unit(1, {1})
        {{1}, {2}}  | {1, 2}  | [Unit(1, {1}): {}, Nop: {{1}, {2}}]      | in step 1, Unit(1, {1}), the current clause
        {{1}}       | {1, 2}  | [Pure(2): {}, Unit(1, {1}): {}, Nop: {{1}}] | step 2, Pure(2), should not be there
        {{}, {1, 2}} |        | [Pure(1): {{}}, Nop: {{}, {1, 2}}]       | step 1, Pure(1), should not be there
        {{1}}       | {1, 2}  | [Unit(1, {1}): {}, Nop: {{1}}]           | the interpretation must be exactly
        """)
    void theFirstThingWrongIsNamed(String formula, String model, String history, String why) {
        Result result = new Result(
                Option.of(model).map(text -> Literals.read(new Cursor(text)).set()),
                History.read(new Cursor(history)).given());
        assertThat(RunCheck.judge(Problem.read(new Cursor(formula)), result).map(Fault::why))
                .hasValueSatisfying(found -> assertThat(found).startsWith(why));
    }
}

package satlab.grader.report;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.report.view.Sources;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Status;

/**
 * JUnit XML for GitLab and Jenkins: a suite for each stage and a case for each exercise. Names hold no points, since
 * both platforms follow a case from run to run by its name.
 */
final class JunitReport {
    private final Report report;
    private final Sources sources;
    private final XMLStreamWriter xml;
    private int depth;

    private JunitReport(Report report, Sources sources, XMLStreamWriter xml) {
        this.report = report;
        this.sources = sources;
        this.xml = xml;
    }

    static String render(Report report, Sources sources) {
        StringWriter text = new StringWriter();
        try {
            new JunitReport(
                            report,
                            sources,
                            XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .document();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuites");
        counters("satlab: " + report.submission(), report.exercises());
        for (StageResult stage : report.stages()) {
            suite(stage);
        }
        close();
        xml.close();
    }

    private void suite(StageResult stage) throws XMLStreamException {
        open("testsuite");
        counters(Words.title(stage), stage.exercises());
        open("properties");
        property("score", Points.format(stage.score()));
        property("max", Points.format(stage.max()));
        property("hidden", Boolean.toString(report.hidden()));
        close();
        for (ExerciseResult exercise : stage.exercises()) {
            testCase(stage, exercise);
        }
        open("system-out");
        closeWith(TextReport.notes(report) + TextReport.closing(report, Ink.PLAIN));
        close();
    }

    private void testCase(StageResult stage, ExerciseResult exercise) throws XMLStreamException {
        open("testcase");
        attribute("classname", "satlab.Stage" + stage.stage());
        attribute("name", exercise.name());
        Optional<String> path = sources.path(exercise.place());
        if (path.isPresent()) {
            attribute("file", path.get());
        }
        attribute("time", "0");
        String element = element(exercise);
        open(element);
        if (!exercise.flawless()) {
            attribute(
                    "type",
                    exercise.status() == Status.PASSED
                            ? "rule"
                            : exercise.status().toString());
            attribute("message", exercise.status() == Status.PASSED ? Words.outcome(exercise) : exercise.message());
        }
        // GitLab shows this text and nothing else: no attribute, no property, no output of the suite.
        closeWith(Words.score(exercise.score(), exercise.max()) + " points"
                + (report.hidden() ? "" : ", on the public cases only") + "\n"
                + new Paragraphs(sources, Ink.PLAIN).of(exercise));
        close();
    }

    /** A TODO is a failure and not a skip: a job must not look green for work that is not done. */
    private static String element(ExerciseResult exercise) {
        return switch (exercise.status()) {
            case PASSED -> exercise.flawless() ? "system-out" : "failure";
            case FAILED, TODO -> "failure";
            case ERROR, OVER_BUDGET, FORBIDDEN, NOT_COMPILED -> "error";
        };
    }

    private void counters(String name, List<ExerciseResult> exercises) throws XMLStreamException {
        attribute("name", name);
        attribute("tests", Integer.toString(exercises.size()));
        for (String kind : List.of("failure", "error")) {
            long count = exercises.stream()
                    .map(JunitReport::element)
                    .filter(kind::equals)
                    .count();
            attribute(kind + "s", Long.toString(count));
        }
        attribute("time", "0");
    }

    private void property(String name, String value) throws XMLStreamException {
        newLine();
        xml.writeEmptyElement("property");
        attribute("name", name);
        attribute("value", value);
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Words.line(value));
    }

    private void open(String element) throws XMLStreamException {
        newLine();
        xml.writeStartElement(element);
        depth++;
    }

    /** XML has no escape for most control characters, so they are spelled out. */
    private void closeWith(String text) throws XMLStreamException {
        xml.writeCharacters(Text.printable(text));
        xml.writeEndElement();
        depth--;
    }

    private void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}

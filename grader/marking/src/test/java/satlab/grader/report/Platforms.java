package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/** Reads output the way that each platform says it does. */
public final class Platforms {
    private static final Pattern STOP = Pattern.compile("::stop-commands::(.+)");

    private Platforms() {}

    /** Returns the grade that vmchecker-next takes from a log. */
    public static int vmcheckerGrade(String log) {
        String visible = (log + "<VMCK_NEXT_END>").split("<VMCK_NEXT_END>")[0];
        Matcher total = Pattern.compile("Total: *(\\d+)").matcher(visible);
        return total.find() ? Integer.parseInt(total.group(1)) : 0;
    }

    /** Returns the lines that GitHub's runner acts on, in its current syntax or its old one. */
    public static List<String> githubCommands(String log) {
        List<String> commands = new ArrayList<>();
        String resume = null;
        for (String line : log.lines().map(String::strip).toList()) {
            Matcher stop = STOP.matcher(line);
            if (resume != null) {
                resume = line.startsWith(resume) ? null : resume;
            } else if (stop.matches()) {
                resume = "::" + stop.group(1) + "::";
            } else if (line.startsWith("::") || line.contains("##[")) {
                commands.add(line);
            }
        }
        return commands;
    }

    /** Parses XML, which must be well formed, and evaluates an XPath on it. */
    public static String xpath(String xml, String path) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
    }
}

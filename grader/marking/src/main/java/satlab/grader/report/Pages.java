package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** Fills the templates in {@code src/main/jte/report}, which escape every value for its place in the HTML. */
final class Pages {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final String SHARED_STYLE = resource("page.css");

    private Pages() {}

    /** Renders a page, with the shared style sheet and its own inside it. */
    static String render(String template, String style, Map<String, Object> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("style", SHARED_STYLE + style);
        StringOutput out = new StringOutput();
        ENGINE.render("report/" + template + ".jte", all, out);
        return out.toString().strip() + "\n";
    }

    static String resource(String name) {
        try (InputStream in = Pages.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.report.view.Words;

/** Fills the templates in {@code src/main/jte}, which escape every value for its place in the HTML. */
@API(status = API.Status.INTERNAL)
public final class Pages {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final String SHARED_STYLE = resource("page.css");

    private Pages() {}

    /**
     * Renders a whole page. The layout is put around the body here, since jte cannot call a template of another module.
     *
     * @param style the page's own, which follows the shared style sheet
     * @param script empty for a page that may run none
     */
    public static String render(
            String title, String body, Map<String, Object> parameters, String style, String script) {
        String filled = fill(body, parameters);
        Content content = out -> out.writeContent(filled);
        return fill(
                                "report/layout",
                                Map.of(
                                        "title",
                                        Words.line(title),
                                        "style",
                                        SHARED_STYLE + style,
                                        "script",
                                        script,
                                        "content",
                                        content))
                        .strip()
                + "\n";
    }

    /** Fills one template, named by its path without the extension. */
    public static String fill(String template, Map<String, Object> parameters) {
        StringOutput out = new StringOutput();
        ENGINE.render(template + ".jte", parameters, out);
        return out.toString();
    }

    static String resource(String name) {
        try (InputStream in = Pages.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package satlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium on local pages, driven by the DevTools protocol over a pipe, so that no port is opened. */
public final class Browser implements AutoCloseable {
    /** Widths in CSS pixels. */
    public static final int DESKTOP = 1280;

    public static final int PHONE = 375;

    private static final int HEIGHT = 800;
    private static final int PATIENCE_SECONDS = 90;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, Integer> KEY_CODES = Map.of(
            "Tab",
            9,
            "Enter",
            13,
            "Escape",
            27,
            "End",
            35,
            "Home",
            36,
            "ArrowLeft",
            37,
            "ArrowUp",
            38,
            "ArrowRight",
            39,
            "ArrowDown",
            40);

    private final Process process;
    private final List<String> problems = new ArrayList<>();
    private String session;
    private String home = "about:blank";
    private int lastId;
    private boolean loaded;

    private Browser(Process process) {
        this.process = process;
    }

    /**
     * Starts Chromium, from {@code $CHROMIUM} or the path, or skips the calling test if there is none.
     *
     * @param scratch a temporary folder, for its profile
     */
    public static Browser start(Path scratch) throws IOException {
        Optional<Path> chromium = find();
        assumeTrue(chromium.isPresent(), "Chromium is not installed; put it on the path or name it in $CHROMIUM");
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "driving Chromium over a pipe needs a POSIX shell");
        // Chromium talks on descriptors 3 and 4, which Java cannot hand to a child.
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >&2", "sh"));
        command.addAll(List.of(
                chromium.get().toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--hide-scrollbars",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "chromium")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        browser.attach();
        return browser;
    }

    /** Loads a file in the light scheme, and forgets earlier {@link #problems}. */
    public Browser open(Path page, int width) {
        return open(page.toUri(), width);
    }

    /** Loads a file, or a page of the test's own server, which may then ask for what is under its address. */
    public Browser open(URI page, int width) {
        home = page.toString();
        problems.clear();
        dark(false);
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
        loaded = false;
        JsonNode navigation = send("Page.navigate", Map.of("url", home));
        if (navigation.has("errorText")) {
            throw new AssertionError(page + ": " + navigation.get("errorText").asText());
        }
        while (!loaded) {
            receive();
        }
        return this;
    }

    /** Does something that leads to another page, and waits until that has loaded. */
    public Browser loading(Runnable action) {
        loaded = false;
        action.run();
        while (!loaded) {
            receive();
        }
        return this;
    }

    /** Clicks the middle of the first element that a CSS selector finds. */
    public Browser click(String selector) {
        String[] at = eval("(e => { e.scrollIntoView({block: 'center'}); const r = e.getClientRects()[0];"
                        + " return `${r.x + r.width / 2} ${r.y + r.height / 2}`; })(document.querySelector("
                        + JSON.valueToTree(selector) + "))")
                .split(" ", -1);
        for (String type : List.of("mousePressed", "mouseReleased")) {
            send(
                    "Input.dispatchMouseEvent",
                    Map.of(
                            "type",
                            type,
                            "x",
                            Double.valueOf(at[0]),
                            "y",
                            Double.valueOf(at[1]),
                            "button",
                            "left",
                            "clickCount",
                            1));
        }
        return this;
    }

    public Browser dark(boolean dark) {
        Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
        send("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
        return this;
    }

    /** Evaluates JavaScript in the page. A string comes back as it is, and any other value as JSON. */
    public String eval(String script) {
        JsonNode reply =
                send("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(script + " threw " + reply.at("/exceptionDetails/exception/description"));
        }
        JsonNode value = reply.at("/result/value");
        return value.isTextual() ? value.asText() : value.toString();
    }

    /** Presses a key: one character, or a name such as {@code ArrowRight}. */
    public Browser press(String key) {
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        int code = KEY_CODES.getOrDefault(key, key.length() == 1 ? (int) Character.toUpperCase(key.charAt(0)) : 0);
        for (String type : List.of("keyDown", "keyUp")) {
            send(
                    "Input.dispatchKeyEvent",
                    Map.of("type", type, "key", key, "text", text, "windowsVirtualKeyCode", code));
        }
        return this;
    }

    /** Tells whether the page is wider than the window. */
    public boolean overflows() {
        return eval("document.documentElement.scrollWidth > innerWidth").equals("true");
    }

    /** Returns the script errors, dialogs, refused content and requests for other files since {@link #open}. */
    public List<String> problems() {
        eval("0"); // Collects the events that are still in the pipe.
        return List.copyOf(problems);
    }

    /** Saves the page as a PNG, down to {@code maxHeight} pixels. */
    public void screenshot(Path png, int maxHeight) throws IOException {
        int height = Math.min(maxHeight, Integer.parseInt(eval("document.documentElement.scrollHeight")));
        int width = Integer.parseInt(eval("innerWidth"));
        Map<String, Integer> clip = Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1);
        JsonNode shot = send("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true));
        Files.write(png, Base64.getDecoder().decode(shot.get("data").asText()));
    }

    /** Waits for every process to end, so that the profile can be deleted. */
    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        try {
            session = null;
            write("Browser.close", Map.of());
            process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
        } finally {
            helpers.forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private static Optional<Path> find() {
        Stream<Path> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private void attach() {
        String target = send("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        session = send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            send(domain + ".enable", Map.of());
        }
    }

    private JsonNode send(String method, Map<String, ?> parameters) {
        int id = write(method, parameters);
        JsonNode message = receive();
        while (message.path("id").asInt() != id) {
            message = receive();
        }
        if (message.has("error")) {
            throw new AssertionError(method + ": " + message.get("error"));
        }
        return message.get("result");
    }

    private int write(String method, Map<String, ?> parameters) {
        var message = JSON.createObjectNode().put("id", ++lastId).put("method", method);
        message.set("params", JSON.valueToTree(parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        try {
            process.getOutputStream().write((message + "\0").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lastId;
    }

    private JsonNode receive() {
        JsonNode message = CompletableFuture.supplyAsync(this::read)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        JsonNode event = message.path("params");
        switch (message.path("method").asText()) {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.exceptionThrown" -> problems.add("script error: " + event.get("exceptionDetails"));
            case "Log.entryAdded" -> {
                if (event.at("/entry/level").asText().equals("error")) {
                    problems.add(event.at("/entry/text").asText());
                }
            }
            case "Page.javascriptDialogOpening" -> {
                problems.add("dialog: " + event.get("message"));
                write("Page.handleJavaScriptDialog", Map.of("accept", false));
            }
            case "Network.requestWillBeSent" -> {
                String url = event.at("/request/url").asText();
                if (!url.startsWith("data:")
                        && !url.startsWith(home)
                        && !event.path("type").asText().equals("Document")) {
                    problems.add("request: " + url);
                }
            }
            default -> {}
        }
        return message;
    }

    private JsonNode read() {
        try {
            InputStream in = process.getInputStream();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int b = in.read(); b != 0; b = in.read()) {
                if (b < 0) {
                    throw new IOException("Chromium exited");
                }
                bytes.write(b);
            }
            return JSON.readTree(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

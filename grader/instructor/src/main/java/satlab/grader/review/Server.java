package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import satlab.formats.BadInput;
import satlab.formats.Text;

/**
 * Serves the page to this machine alone, and there only to whoever has its address. No request names a file: the
 * page's own come from the jar, and uploads are found by their keys.
 */
final class Server implements AutoCloseable {
    /** An edit to a comment that 10,000 students have is about 150 kB. */
    static final int MAX_BODY = 256 << 10;

    private static final int MAX_ADDRESS = 512;
    private static final int SECRET_BYTES = 16;
    private static final int THREADS = 6;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final Map<String, Asset> ASSETS = Map.of(
            "", new Asset("text/html", "page.html"),
            "page.css", new Asset("text/css", "/satlab/grader/report/page.css"),
            "review.css", new Asset("text/css", "review.css"),
            "review.js", new Asset("text/javascript", "review.js"),
            "editor.js", new Asset("text/javascript", "editor.js"),
            "parts.js", new Asset("text/javascript", "parts.js"));

    private final Workbench bench;
    private final Consumer<String> warn;
    private final HttpServer http;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final String host;
    private final String root;

    private record Asset(String type, String resource) {}

    /** Starts to serve. Port 0 stands for any free one. */
    Server(Workbench bench, int port, Consumer<String> warn) throws IOException {
        // Without the first, each reply waits 40 ms for an acknowledgement. The second frees a thread from a dead
        // client.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        this.bench = bench;
        this.warn = warn;
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new BadInput(
                    "port " + port + " cannot be used (" + e.getMessage() + "); choose another --port, or none");
        }
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        int bound = http.getAddress().getPort();
        // A browser leaves the default port out.
        host = "127.0.0.1" + (bound == 80 ? "" : ":" + bound);
        root = "/" + HexFormat.of().formatHex(secret) + "/";
        http.setExecutor(threads);
        http.createContext("/", this::serve);
        http.start();
    }

    URI address() {
        return URI.create("http://" + host + root);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                String path = admit(exchange);
                Asset asset = ASSETS.get(path);
                if (asset != null && exchange.getRequestMethod().equals("GET")) {
                    try (InputStream in = Server.class.getResourceAsStream(asset.resource)) {
                        reply(exchange, 200, asset.type, in.readAllBytes());
                    }
                } else {
                    byte[] body = exchange.getRequestMethod().equals("POST") ? body(exchange) : new byte[0];
                    reply(exchange, 200, "application/json", answer(exchange.getRequestMethod() + " " + path, body));
                }
            } catch (Refusal refusal) {
                reply(
                        exchange,
                        refusal.status(),
                        "text/plain",
                        refusal.getMessage().getBytes(UTF_8));
            }
        }
    }

    /** Returns the path below the secret. Another site's page can reach this port, but not under this host name. */
    private String admit(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        String target = exchange.getRequestURI().toString();
        if (target.length() > MAX_ADDRESS) {
            throw new Refusal(414, "That address is too long.");
        }
        String path = target.replaceFirst("\\?.*", "");
        boolean known = MessageDigest.isEqual(
                root.getBytes(UTF_8),
                path.substring(0, Math.min(path.length(), root.length())).getBytes(UTF_8));
        if (!known
                || !List.of(host).equals(headers.get("Host"))
                || (headers.containsKey("Origin") && !List.of("http://" + host).equals(headers.get("Origin")))) {
            throw new Refusal(403, "Open the whole address that satlab review printed. Each start prints a new one.");
        }
        return path.substring(root.length());
    }

    private static byte[] body(HttpExchange exchange) throws IOException {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        boolean announced = length != null && Long.parseLong(length.strip()) > MAX_BODY;
        byte[] body = announced ? new byte[0] : exchange.getRequestBody().readNBytes(MAX_BODY + 1);
        if (announced || body.length > MAX_BODY) {
            exchange.getResponseHeaders().set("Connection", "close");
            throw new Refusal(413, "A request may have " + (MAX_BODY >> 10) + " kB at most.");
        }
        return body;
    }

    private synchronized byte[] answer(String request, byte[] body) {
        try {
            bench.refresh();
            return JSON.writeValueAsBytes(route(request, body));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.status(), bench.hide(refusal.getMessage()));
        } catch (BadInput e) {
            throw new Refusal(409, bench.hide(e.getMessage()));
        } catch (IOException | UncheckedIOException e) {
            String reason =
                    Text.reason(e instanceof UncheckedIOException wrapped ? wrapped.getCause() : (IOException) e);
            String message = request.startsWith("POST")
                    ? bench.sheets().name() + " could not be written: " + reason + ". It is as it was. If the disk is"
                            + " full or a spreadsheet has the file open, mend that and try again."
                    : "A file could not be read or kept: " + reason + ".";
            warn.accept(message);
            throw new Refusal(500, bench.hide(message));
        } catch (RuntimeException bug) {
            warn.accept(request + " failed: " + bug);
            throw new Refusal(500, "satlab itself failed; its terminal says how.");
        }
    }

    private Object route(String request, byte[] body) throws IOException {
        int slash = request.indexOf('/') + 1;
        String rest = request.substring(slash);
        return switch (slash == 0 ? request : request.substring(0, slash)) {
            case "GET class" -> new Views(bench).overview();
            case "GET upload/" -> new Views(bench).upload(rest);
            case "GET exercises" -> bench.groups().exercises();
            case "GET exercise/" -> new GroupViews(bench).of(URLDecoder.decode(rest, UTF_8));
            case "POST edit" -> {
                Edits.apply(bench, edit(body));
                yield Map.of("saved", true);
            }
            default -> throw new Refusal(404, "There is no such page.");
        };
    }

    private static Edit edit(byte[] body) throws IOException {
        try {
            return Optional.ofNullable(JSON.readValue(body, Edit.class))
                    .orElseThrow(() -> Refusal.invalid("The request is no edit."));
        } catch (JacksonException | CharConversionException e) {
            throw Refusal.invalid("The request is no edit.");
        }
    }

    private static void reply(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdown();
    }
}

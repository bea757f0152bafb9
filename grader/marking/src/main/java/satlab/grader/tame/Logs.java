package satlab.grader.tame;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apiguardian.api.API;
import satlab.grader.meter.Meter;

/** Loggers in a tree apart from the JVM's, so that a level or a handler never reaches the next submission. */
@SuppressWarnings("unused") // A stand-in has the parameters of what it stands for.
@API(status = API.Status.MAINTAINED)
public final class Logs {
    private static final Map<String, Logger> LOGGERS = new HashMap<>();

    private Logs() {}

    /** Drops every logger. */
    public static void forget() {
        LOGGERS.clear();
    }

    public static Logger getLogger(String name) {
        Logger logger = LOGGERS.get(name);
        if (logger == null) {
            logger = name.isEmpty()
                    ? Local.root()
                    : Local.under(getLogger(name.substring(0, Math.max(name.lastIndexOf('.'), 0))), name);
            LOGGERS.put(name, logger);
        }
        return logger;
    }

    public static Logger getLogger(LogManager manager, String name) {
        return getLogger(name);
    }

    public static Logger getGlobal() {
        return getLogger(Logger.GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return Local.under(getLogger(""), null);
    }

    public static void reset(LogManager manager) {
        for (Logger logger : LOGGERS.values()) {
            for (Handler handler : logger.getHandlers()) {
                logger.removeHandler(handler);
            }
        }
    }

    private static final class Local extends Logger {
        private Local(String name) {
            super(name, null);
        }

        static Logger root() {
            Handler console = new ConsoleHandler();
            console.setFormatter(new Brief());
            Logger root = new Local("");
            root.setLevel(Level.INFO);
            root.addHandler(console);
            return root;
        }

        static Logger under(Logger parent, String name) {
            Logger logger = new Local(name);
            logger.setParent(parent);
            return logger;
        }

        /** Every message comes through here, and loses what would differ on another run. */
        @Override
        public void log(LogRecord message) {
            message.setInstant(Instant.ofEpochMilli(Meter.clock()));
            message.setSequenceNumber(0);
            message.setLongThreadID(1);
            message.setSourceClassName(getName());
            super.log(message);
        }
    }

    /** One line for a message, since only the start of a case's output is kept. */
    private static final class Brief extends Formatter {
        @Override
        public String format(LogRecord message) {
            Throwable thrown = message.getThrown();
            return message.getLevel() + ": " + formatMessage(message) + (thrown == null ? "" : ": " + thrown) + "\n";
        }
    }

    /** A {@link System.Logger} that writes to one of these loggers. */
    static final class Platform implements System.Logger {
        private final java.util.logging.Logger logger;

        Platform(java.util.logging.Logger logger) {
            this.logger = logger;
        }

        @Override
        public String getName() {
            return logger.getName();
        }

        @Override
        public boolean isLoggable(System.Logger.Level level) {
            return logger.isLoggable(convert(level));
        }

        @Override
        public void log(System.Logger.Level level, ResourceBundle bundle, String message, Throwable thrown) {
            logger.log(convert(level), message, thrown);
        }

        @Override
        public void log(System.Logger.Level level, ResourceBundle bundle, String format, Object... parameters) {
            logger.log(convert(level), format, parameters);
        }

        /** The two kinds of level share their numbers. */
        private static java.util.logging.Level convert(System.Logger.Level level) {
            return java.util.logging.Level.parse(String.valueOf(level.getSeverity()));
        }
    }
}

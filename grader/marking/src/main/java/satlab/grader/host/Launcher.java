package satlab.grader.host;

import org.apiguardian.api.API;

/** How the user starts satlab. */
@API(status = API.Status.MAINTAINED)
public final class Launcher {
    /** The command to name in advice that is stored, or read on another machine. */
    public static final String PORTABLE = "./satlab";

    private Launcher() {}

    /** Returns the command to name in advice, in a form that works in this platform's shells. */
    public static String command() {
        // Git Bash sets MSYSTEM, and runs the shell script on Windows too.
        boolean windows = System.getProperty("os.name").startsWith("Windows") && System.getenv("MSYSTEM") == null;
        return windows ? ".\\satlab.cmd" : PORTABLE;
    }

    /** Rewrites advice that names the {@link #PORTABLE} command, to be shown on this machine. */
    public static String local(String advice) {
        return advice.replace(PORTABLE + " ", command() + " ");
    }
}

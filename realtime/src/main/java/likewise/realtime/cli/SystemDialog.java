package likewise.realtime.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import likewise.realtime.library.OperatingSystem;

/** Shows a message in a dialog of the system's own, so that Java's desktop toolkit is never loaded. */
final class SystemDialog {
    private static final String VARIABLE = "LIKEWISE_ALERT";
    private static final int WAIT_SECONDS = 60;

    private SystemDialog() {}

    /**
     * Shows a message as the process exits, while the notes end and the ports close. The process waits for the dialog,
     * since its end could take the dialog with it.
     */
    static void showAtExit(String text) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> show(commands(OperatingSystem.current(), text), text)));
    }

    /**
     * Returns the commands that can show a dialog on a system. The text is always an argument or a variable, and never
     * part of a script.
     */
    static List<List<String>> commands(OperatingSystem host, String text) {
        return switch (host) {
            case LINUX ->
                List.of(
                        List.of("zenity", "--error", "--no-markup", "--title=Likewise", "--text=" + text),
                        List.of("kdialog", "--title", "Likewise", "--error", text),
                        List.of("notify-send", "Likewise", text),
                        List.of("xmessage", "-center", text));
            case MAC ->
                List.of(List.of(
                        "osascript",
                        "-e",
                        "on run words_given",
                        "-e",
                        "activate",
                        "-e",
                        "display alert \"Likewise\" message (item 1 of words_given) as critical",
                        "-e",
                        "end run",
                        text));
            case WINDOWS ->
                List.of(List.of(
                        "powershell",
                        "-NoProfile",
                        "-Command",
                        "Add-Type -AssemblyName System.Windows.Forms; [System.Windows.Forms.MessageBox]::Show($env:"
                                + VARIABLE + ", 'Likewise')"));
        };
    }

    /** Runs the first of the commands that is installed. */
    static void show(List<List<String>> commands, String text) {
        for (List<String> command : commands) {
            ProcessBuilder dialog = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            dialog.environment().put(VARIABLE, text);
            try {
                dialog.start().waitFor(WAIT_SECONDS, TimeUnit.SECONDS);
                return;
            } catch (IOException e) {
                // This program is missing, but the next may be installed.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }
}

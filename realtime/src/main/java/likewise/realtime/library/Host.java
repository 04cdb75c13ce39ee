package likewise.realtime.library;

/** The operating system. */
public enum Host {
    LINUX,
    MAC,
    WINDOWS;

    /** Any other is taken for Linux. */
    public static Host current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }
}

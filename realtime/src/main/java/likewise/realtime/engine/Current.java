package likewise.realtime.engine;

/** What the engine has been told to do. */
final class Current {
    Wiring wiring = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);
    Program program = Program.SILENT;
    boolean bypassed;

    Program answering() {
        return bypassed ? Program.SILENT : program;
    }
}

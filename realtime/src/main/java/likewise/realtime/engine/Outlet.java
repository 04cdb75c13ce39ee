package likewise.realtime.engine;

/** Takes a layer's notes, at the engine's present time. Each release follows its strike, with the same message. */
interface Outlet {
    void strike(Program.Layer layer, int noteOn);

    void release(Program.Layer layer, int noteOn);
}

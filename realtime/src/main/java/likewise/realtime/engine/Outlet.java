package likewise.realtime.engine;

/** Takes a layer's notes, at the engine's present time. Each release follows its strike, with the same key and message. */
interface Outlet {
    void strike(Program.Layer layer, long key, int noteOn);

    void release(Program.Layer layer, long key, int noteOn);
}

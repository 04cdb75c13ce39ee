package likewise.realtime.sound;

/** The JSyn adapter, which a build has only under the Maven profile "jsyn". It is found as a service. */
public interface JsynProvider {
    Synth create(Timbre timbre);
}

package likewise.realtime.sound;

/** Makes JSyn's synthesizer. Only a build with the Maven profile "jsyn" has an implementation, found as a service. */
public interface JsynProvider {
    Synth create(Timbre timbre);
}

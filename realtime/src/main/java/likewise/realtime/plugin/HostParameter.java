package likewise.realtime.plugin;

import java.util.List;

/**
 * What a host can automate. Songs store the values in this order, so a new parameter goes at the end. The order and the
 * defaults are also in plugin/src/parameters.cpp.
 */
enum HostParameter {
    /** 0 for the layer's own preset, or a program number plus one. */
    PRESET(0),
    CAPTURE(0),
    LATCH(0),
    BYPASS(0),
    THRU(1),
    MORPH(0),
    /** An index in {@link likewise.pattern.Rate#ALL}. */
    RATE(0),
    /** In percent. */
    GATE(100);

    static final List<HostParameter> ALL = List.of(values());

    private final int defaultValue;

    HostParameter(int defaultValue) {
        this.defaultValue = defaultValue;
    }

    /** Returns this parameter's value among a song's, or its default if the song was saved before it existed. */
    int valueIn(List<Integer> stored) {
        return id() < stored.size() ? stored.get(id()) : defaultValue;
    }

    /** Returns this parameter's index in {@link #ALL}. */
    int id() {
        return ALL.indexOf(this);
    }
}

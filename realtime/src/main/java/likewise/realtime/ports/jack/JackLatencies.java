package likewise.realtime.ports.jack;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import likewise.realtime.clock.ClockSource;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.lowlevel.JackLibrary;
import org.jspecify.annotations.Nullable;

/**
 * Reports the latencies of Likewise's ports to JACK, and makes up for the latencies of the ports around them by
 * delaying inputs and by running the grid ahead. {@link Alignment} has the arithmetic.
 */
final class JackLatencies {
    private static final int CAPTURE = 0;
    private static final int PLAYBACK = 1;

    private final JackLibrary jack;
    private final JackLibrary._jack_client client;
    private final JackLibrary._jack_port out;
    private final JackPeriod period;
    private final LateClients lateClients = new LateClients();
    private final Map<JackInput, Alignment> alignments = new ConcurrentHashMap<>();

    /** The callbacks are kept in fields so that they are not collected while native code may call them. */
    private final JackCalls.LatencyCallback latencyCallback = (mode, unused) -> report(mode);

    private final JackLibrary.JackPortConnectCallback connectCallback =
            (from, to, made, unused) -> noteConnection(from, to, made != 0);

    /** Registers the callbacks, which JACK allows only before the client is activated. */
    JackLatencies(JackLibrary jack, JackLibrary._jack_client client, JackLibrary._jack_port out, JackPeriod period) {
        this.jack = jack;
        this.client = client;
        this.out = out;
        this.period = period;
        JackCalls.setLatencyCallback(JackCalls.address(client), latencyCallback, 0);
        jack.jack_set_port_connect_callback(client, connectCallback, null);
    }

    private void noteConnection(int from, int to, boolean made) {
        JackLibrary._jack_port sender = made ? jack.jack_port_by_id(client, from) : null;
        JackLibrary._jack_port receiver = made ? jack.jack_port_by_id(client, to) : null;
        if (sender == null || receiver == null) {
            lateClients.disconnect(from, to);
        } else if (isOwn(sender) != isOwn(receiver)) {
            lateClients.connect(
                    from, to, clientOf(jack.jack_port_name(isOwn(sender) ? receiver : sender)), isOwn(sender));
        }
    }

    private boolean isOwn(JackLibrary._jack_port port) {
        return clientOf(jack.jack_port_name(port)).equals(clientOf(jack.jack_port_name(out)));
    }

    /**
     * Sets one kind of latency on Likewise's ports: playback latency on the inputs, or capture latency on the output.
     */
    private void report(int mode) {
        int[] captured = new int[2];
        for (JackInput input : period.inputs()) {
            if (mode == PLAYBACK) {
                int frames = alignments
                        .getOrDefault(input, Alignment.NONE)
                        .withOutput(playbackLatency(out))
                        .latency();
                JackCalls.portSetLatencyRange(input.port, PLAYBACK, new int[] {frames, frames});
            } else {
                int[] range = latencyRange(input.port, CAPTURE);
                captured = range[1] > captured[1] ? range : captured;
            }
        }
        if (mode == CAPTURE) {
            JackCalls.portSetLatencyRange(JackCalls.address(out), CAPTURE, captured);
        }
    }

    /** Reads the connections and their latencies again, and sets each input's delay and the grid's lead from them. */
    void update(ClockSource clock) {
        int output = playbackLatency(out);
        int lead = output;
        boolean changed = false;
        for (JackInput input : period.inputs()) {
            List<String> senders = connections(new JackLibrary._jack_port(new Pointer(input.port)));
            // A port is delayed only as much as its least early sender, since a keyboard that shares it would be
            // delayed too.
            int ahead = senders.stream().mapToInt(this::framesAhead).min().orElse(0);
            boolean late = !senders.isEmpty() && senders.stream().allMatch(name -> lateClients.isLate(clientOf(name)));
            Alignment alignment = new Alignment(clock, output, ahead, late ? jack.jack_get_buffer_size(client) : 0);
            changed |= !alignment.equals(alignments.put(input, alignment));
            input.setDelay(alignment.delay());
            lead = Math.min(lead, alignment.lead());
        }
        period.setLead(lead);
        if (changed) {
            // JACK passes the new latency on at its graph's next change. Asking it to do so now can block this thread
            // for good.
            report(PLAYBACK);
        }
    }

    /**
     * Returns how many frames ahead of the transport a sender's client plays, or 0 if it does not. A DAW such as Ardour
     * plays a track that reaches no device as far ahead as its master bus needs. That shows as the playback latency of
     * the DAW's outputs that are connected to no other client. The smallest is taken, as it has no plug-in's latency
     * added.
     */
    private int framesAhead(String sender) {
        String owner = clientOf(sender);
        NativeLong outputs = new NativeLong(JackPortFlags.JackPortIsOutput.getIntValue());
        return names(jack.jack_get_ports(client, null, null, outputs)).stream()
                .filter(name -> clientOf(name).equals(owner))
                .flatMap(name -> Stream.ofNullable(jack.jack_port_by_name(client, name)))
                .filter(port ->
                        connections(port).stream().map(JackLatencies::clientOf).allMatch(owner::equals))
                .mapToInt(JackLatencies::playbackLatency)
                .filter(frames -> frames > 0)
                .min()
                .orElse(0);
    }

    private List<String> connections(JackLibrary._jack_port port) {
        return names(jack.jack_port_get_all_connections(client, port));
    }

    /** Copies a list of port names that JACK allocated, and frees the list. */
    private List<String> names(@Nullable Pointer list) {
        if (list == null) {
            return List.of();
        }
        List<String> names = List.of(list.getStringArray(0));
        jack.jack_free(list);
        return names;
    }

    private static String clientOf(String port) {
        return port.substring(0, port.indexOf(':') + 1);
    }

    private static int playbackLatency(JackLibrary._jack_port port) {
        return latencyRange(JackCalls.address(port), PLAYBACK)[1];
    }

    /** Returns the least and the greatest latency of a port, in frames. */
    private static int[] latencyRange(long port, int mode) {
        int[] range = new int[2];
        JackCalls.portGetLatencyRange(port, mode, range);
        return range;
    }
}

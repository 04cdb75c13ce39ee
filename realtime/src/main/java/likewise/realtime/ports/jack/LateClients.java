package likewise.realtime.ports.jack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Which clients' MIDI comes a period late. A client that was connected to the output before the input runs after Likewise,
 * and JACK tells that only by the order of the connections.
 */
final class LateClients {
    private record Connection(int from, int to) {}

    private final Map<Connection, String> clientByConnection = new HashMap<>();
    private final Set<String> late = new HashSet<>();

    /** Ports go by their numbers, since the name of one that has gone cannot be had. */
    synchronized void connect(int from, int to, String client, boolean isOutput) {
        if (isOutput && !clientByConnection.containsValue(client)) {
            late.add(client);
        }
        clientByConnection.put(new Connection(from, to), client);
    }

    synchronized void disconnect(int from, int to) {
        clientByConnection.remove(new Connection(from, to));
        late.retainAll(clientByConnection.values());
    }

    synchronized boolean isLate(String client) {
        return late.contains(client);
    }
}

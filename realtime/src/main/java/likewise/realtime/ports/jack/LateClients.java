package likewise.realtime.ports.jack;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tracks which clients' MIDI reaches Likewise a period late. A client that was connected to Likewise's output before it
 * was connected to an input runs after Likewise in each period. JACK shows that only by the order of the connections.
 */
final class LateClients {
    private record Connection(int from, int to) {}

    private final Map<Connection, String> clientByConnection = new HashMap<>();
    private final Set<String> late = new HashSet<>();

    /**
     * Records a new connection. Ports go by their numbers, since JACK cannot give the name of a port that has gone.
     *
     * @param client the other client
     * @param isOutput whether the connection leads from Likewise to that client
     */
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

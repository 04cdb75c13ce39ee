package likewise.realtime.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.library.Home;
import likewise.realtime.rigs.Daw;
import likewise.realtime.rigs.Rigs;

/** An instance with no native plug-in. A live block waits for the manager to catch up, as it would have by the time that real blocks take. */
final class InProcess implements Daw.Track, AutoCloseable {
    static final String USUAL = "0 0 0 0 1 0 0 100";

    final Instance instance;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final ByteBuffer record = WireFormat.records(1);
    private final Thread manager;
    private int orders;
    private long quietFrames;
    private Daw.Block last;

    InProcess(Path home) {
        instance = new Instance(
                new Home(home), Performer.ANALOGIST, out, new PrintStream(err, true, StandardCharsets.UTF_8));
        manager = new Thread(instance::run);
        manager.start();
        load(USUAL, "");
    }

    /** The parameter's value for a shipped preset. */
    static String preset(String name) {
        return "0="
                + (Performer.LIBRARY.programNumberOf(
                                Performer.LIBRARY.find(name).orElseThrow())
                        + 1);
    }

    /** Tells whether it was taken. */
    boolean load(String values, String body) {
        return order(WireFormat.LOAD, "likewise-plugin 1 0 " + values + "\n" + body);
    }

    boolean order(int id, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int at = 0;
        do {
            int size = Math.min(56, bytes.length - at);
            instance.take(record(WireFormat.ORDER, id, bytes.length)
                    .put(WireFormat.SIZE, (byte) size)
                    .put(WireFormat.DATA, bytes, at, size));
            at += size;
        } while (at < bytes.length);
        orders++;
        Rigs.await(err::toString, () -> lines("done|refused").size() == orders);
        return lines("done|refused").get(orders - 1).startsWith("done");
    }

    private List<String> lines(String words) {
        return err.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.matches("\1(" + words + ") .*"))
                .map(line -> line.substring(1))
                .toList();
    }

    /** All that it has reported under a word, up to now. */
    List<String> reported(String word) {
        order(WireFormat.REPORT, "");
        return lines(word).stream()
                .map(line -> line.substring(word.length() + 1))
                .toList();
    }

    String latest(String word) {
        List<String> all = reported(word);
        return all.get(all.size() - 1);
    }

    ByteBuffer record(int kind, int id, long frame) {
        return record.put(WireFormat.KIND, (byte) kind)
                .putShort(WireFormat.ID, (short) id)
                .putInt(WireFormat.FRAME, (int) frame);
    }

    /** It also checks that a block which the plug-in would have skipped gives nothing. */
    @Override
    public List<Daw.Event> process(Daw.Block block) {
        instance.take(record(WireFormat.BEGIN, block.offline() ? 1 : 0, block.frames())
                .putDouble(WireFormat.DATA, block.rate())
                .putLong(WireFormat.DATA + 8, 0));
        record(WireFormat.SONG, block.rolling() ? 1 : 0, 0)
                .putInt(WireFormat.DATA + 48, block.count())
                .putInt(WireFormat.DATA + 52, block.unit());
        for (int i = 0; i < block.place().length; i++) {
            record.putDouble(WireFormat.DATA + 8 * i, block.place()[i]);
        }
        instance.take(record);
        instance.awaitManager();
        for (Daw.Event event : block.events()) {
            send(event);
            if (event.text().contains("=")) {
                instance.awaitManager();
            }
        }
        instance.take(record(WireFormat.END, 0, 0));
        instance.awaitManager();
        boolean skippable = block.events().isEmpty()
                && quietFrames >= block.frames()
                && last.rolling() == block.rolling()
                && last.place()[2] == block.place()[2]
                && last.place()[3] == block.place()[3]
                && last.place()[0] <= block.place()[0];
        last = block;
        List<Daw.Event> given = replies();
        assertThat(skippable ? given : List.of()).isEmpty();
        return given;
    }

    private void send(Daw.Event event) {
        String[] setting = event.text().split("=", -1);
        if (setting.length == 2) {
            instance.take(record(WireFormat.PARAMETER, Integer.parseInt(setting[0]), event.frame())
                    .putInt(WireFormat.DATA, Integer.parseInt(setting[1])));
            return;
        }
        byte[] bytes = HexFormat.of().parseHex(event.text());
        for (int at = 0; at < bytes.length; at += 56) {
            int size = Math.min(56, bytes.length - at);
            instance.take(record(bytes[0] == (byte) Midi.SYSTEM ? WireFormat.SYSEX : WireFormat.MIDI, 0, event.frame())
                    .put(WireFormat.SIZE, (byte) size)
                    .put(WireFormat.DATA, bytes, at, size));
        }
    }

    List<Daw.Event> replies() {
        ByteBuffer all = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        out.reset();
        List<Daw.Event> events = new ArrayList<>();
        String hex = "";
        for (int at = 0; at < all.limit(); at += WireFormat.RECORD_BYTES) {
            hex += HexFormat.of()
                    .formatHex(all.array(), at + WireFormat.DATA, at + WireFormat.DATA + all.get(at + WireFormat.SIZE));
            if (all.get(at) == WireFormat.END) {
                quietFrames = all.getInt(at + WireFormat.FRAME);
            } else if (all.getShort(at + WireFormat.ID) == 1) {
                events.add(new Daw.Event(all.getInt(at + WireFormat.FRAME), hex));
                hex = "";
            }
        }
        return events;
    }

    @Override
    public void close() throws InterruptedException {
        instance.close();
        manager.join();
    }
}

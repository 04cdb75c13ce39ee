package likewise.realtime.rigs;

import java.io.File;
import java.nio.file.Path;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a song into the files of an empty Ardour session, since Ardour's Lua cannot import MIDI without a window. */
final class ArdourSession {
    static final String NAME = "song";

    private static final int TICKS = 1920;
    private static final double SUPERCLOCKS = 282_240_000;

    private ArdourSession() {}

    /** The notes go on the first track. */
    static void write(Path session, Song song, boolean underJackTransport) throws Exception {
        long length = writeNotes(session.resolve("interchange/" + NAME + "/midifiles/part.mid"), song) + TICKS;
        File file = session.resolve(NAME + ".ardour").toFile();
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file);
        xml.getDocumentElement().setAttribute("id-counter", "20000");
        add(first(xml, "Sources"), "Source", "id=10001 name=part.mid type=midi flags= origin=");
        add(
                first(xml, "Playlist"),
                "Region",
                "id=10002 name=part type=midi opaque=1 source-0=10001 master-source-0=10001 start=b0 length=b" + length
                        + "@b0");
        add(
                first(xml, "Locations"),
                "Location",
                "id=10003 name=Loop flags=IsAutoLoop locked=0 start=b" + ticks(song.loopFrom()) + " end=b"
                        + ticks(song.loopTo()));
        writeParts(first(xml, "Tempos"), first(xml, "Meters"), song);
        add(first(xml, "Config"), "Option", "name=external-sync value=" + (underJackTransport ? 1 : 0));
        TransformerFactory.newInstance().newTransformer().transform(new DOMSource(xml), new StreamResult(file));
    }

    /** Returns their length in ticks. */
    private static long writeNotes(Path file, Song song) throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, TICKS);
        Track track = sequence.createTrack();
        // Of events at one tick, the track keeps the order that it was given.
        for (Song.Note note : song.notes()) {
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, note.pitch(), 0), ticks(note.to())));
        }
        for (Song.Note note : song.notes()) {
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, note.pitch(), 90), ticks(note.from())));
        }
        MidiSystem.write(sequence, 0, file.toFile());
        return track.ticks();
    }

    private static void writeParts(Element tempos, Element meters, Song song) {
        tempos.setTextContent("");
        meters.setTextContent("");
        for (Song.Part part : song.parts()) {
            long tick = ticks(song.start(part));
            String place = " bbt=" + part.bar() + "|1|0 quarters=" + tick / TICKS + ":" + tick % TICKS + " sclock="
                    + Math.round(song.seconds(song.start(part)) * SUPERCLOCKS);
            add(
                    tempos,
                    "Tempo",
                    "type=Tempo::Constant note-type=4 active=1 locked-to-meter=0 continuing=0 omega=0 npm=" + part.bpm()
                            + " enpm=" + part.bpm() + place);
            add(meters, "Meter", "divisions-per-bar=" + part.count() + " note-value=" + part.unit() + place);
        }
    }

    private static long ticks(double quarters) {
        return Math.round(quarters * TICKS);
    }

    private static Element first(Document xml, String tag) {
        return (Element) xml.getElementsByTagName(tag).item(0);
    }

    /** The attributes are like "id=1 name=part". An option goes first, since of two with one name the first counts. */
    private static void add(Element parent, String tag, String attributes) {
        Element child = parent.getOwnerDocument().createElement(tag);
        for (String attribute : attributes.split(" ", -1)) {
            String[] sides = attribute.split("=", 2);
            child.setAttribute(sides[0], sides[1]);
        }
        parent.insertBefore(child, tag.equals("Option") ? parent.getFirstChild() : null);
    }
}

package likewise.realtime.offline;

import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.RoleMessage;

/** What a file's resets mean for the tracks of its rendering. */
final class FileResets {
    private FileResets() {}

    /**
     * Whether a port has pitched notes on channel 10 outside an MPE zone. Without the port's SysEx, their answers would
     * be played as drums.
     */
    static boolean hasPitchedChannelTen(MidiFile file, int port) {
        ChannelRoles roles = new ChannelRoles();
        for (MidiFile.Event event : file.events()) {
            int message = event.message();
            if (file.portOf(event) == port) {
                roles.hear(message);
                if (Midi.isNoteOn(message)
                        && Midi.channel(message) == Midi.DRUM_CHANNEL
                        && !roles.isDrums(Midi.DRUM_CHANNEL)
                        && roles.zones.membersOfSameZone(Midi.DRUM_CHANNEL) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether any reset is followed by a note on the same tick. If that note's answer were in an earlier track, the
     * reset would undo it.
     *
     * @param settingsToo whether any channel message counts, and not only a note
     */
    static boolean resetSharesTickWithNote(MidiFile file, boolean settingsToo) {
        long resetTick = -1;
        for (MidiFile.Event event : file.events()) {
            int message = event.message();
            resetTick = RoleMessage.isReset(message) ? event.tick() : resetTick;
            if (event.tick() == resetTick
                    && (settingsToo ? Midi.command(message) != Midi.SYSTEM : Midi.isNoteOn(message))) {
                return true;
            }
        }
        return false;
    }
}

package likewise.realtime.offline;

import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.RoleMessage;

/** What a file's resets mean for the tracks of its rendering. */
final class FileResets {
    private FileResets() {}

    /** Whether a port has pitched notes on channel 10 outside a zone, which are drums again without its SysEx. */
    static boolean freeChannelTen(MidiFile file, int port) {
        ChannelRoles roles = new ChannelRoles();
        for (MidiFile.Event event : file.events()) {
            int message = event.message();
            if (file.portOf(event) == port) {
                roles.hear(message);
                if (Midi.isNoteOn(message)
                        && Midi.channel(message) == Midi.DRUMS
                        && !roles.isDrums(Midi.DRUMS)
                        && roles.zones.zoneOfMember(Midi.DRUMS) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether a reset would undo what follows it on its own tick, if that were in an earlier track.
     *
     * @param settingsToo whether any channel message counts, and not only a note
     */
    static boolean shareATick(MidiFile file, boolean settingsToo) {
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

package likewise.realtime.sound;

import java.util.Arrays;
import java.util.stream.Stream;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.midi.Parameter;
import likewise.realtime.engine.events.EventType;

/** Does drum parts and MPE zones for a synthesizer that knows neither. */
final class Roles implements Sound {
    private static final int MEMBER_BEND_RANGE = 48;
    private static final int USUAL_BEND_RANGE = 2;
    private static final int CENTRE = 8192;

    /** The player or the counterpart. */
    private static final class Part {
        final ChannelRoles roles = new ChannelRoles();
        final Parameter[] parameters =
                Stream.generate(Parameter::new).limit(Midi.CHANNELS).toArray(Parameter[]::new);

        /** By channel: its bend from the centre, its range in semitones, and the range that the synthesizer has for it. */
        final int[] bends = new int[Midi.CHANNELS];

        final int[] ranges = new int[Midi.CHANNELS];
        final int[] sentRanges = new int[Midi.CHANNELS];

        Part() {
            Arrays.fill(ranges, USUAL_BEND_RANGE);
        }
    }

    private final Sound synth;
    private final Part player = new Part();
    private final Part counterpart = new Part();
    private int drums = ChannelRoles.USUAL_DRUMS;

    Roles(Sound synth) {
        this.synth = synth;
    }

    @Override
    public void play(EventType type, int event) {
        int message = EventType.midi(event);
        if (type == EventType.DRUMS) {
            drums = message;
            return;
        }
        int channel = Midi.channel(message);
        Part part = type == EventType.COUNTERPART ? counterpart : player;
        part.roles.hear(message);
        part.parameters[channel].hear(message);
        boolean isDrums = (drums >> channel & 1) == 1
                && part.roles.zoneOfMember(channel) == 0
                && (type == EventType.PLAYER || channel == Midi.DRUMS);
        if (type == EventType.CLICK || (isDrums && Midi.isNoteOn(message))) {
            synth.play(EventType.CLICK, Midi.onChannel(message, Midi.DRUMS));
            return;
        }
        if (isDrums && !Midi.isControl(message, Midi.SUSTAIN) && !Midi.isControl(message, Midi.BANK)) {
            synth.play(EventType.CLICK, Midi.onChannel(message, Midi.DRUMS));
        }
        // A drum part's note-off too, since its note may have begun before the channel was one.
        if (!isDrums || Midi.isNoteOff(message) || Midi.isControl(message, Midi.SUSTAIN)) {
            pitched(type, part, message);
        }
    }

    private void pitched(EventType type, Part part, int message) {
        int channel = Midi.channel(message);
        int members = part.roles.zoneOfMaster(channel);
        int zone = part.roles.zoneOfMember(channel);
        int parameter = Midi.isControl(message, Midi.DATA) ? part.parameters[channel].number() : Parameter.NONE;
        if (Midi.command(message) == Midi.BEND) {
            part.bends[channel] = Midi.wide(message) - CENTRE;
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            part.bends[channel] = 0;
        }
        for (int each = 0; each < Midi.CHANNELS; each++) {
            boolean ruled = (members >> each & 1) == 1;
            if (parameter == Parameter.MPE_ZONE && ruled) {
                part.ranges[each] = MEMBER_BEND_RANGE;
            } else if (parameter == Parameter.BEND_RANGE && (each == channel || (zone >> each & 1) == 1)) {
                part.ranges[each] = Midi.data2(message);
            }
            if (ruled && Midi.command(message) == Midi.BEND) {
                bend(type, part, each);
            } else if (ruled
                    && Midi.command(message) >= Midi.CONTROL
                    && !ChannelRoles.concerns(message)
                    && part.sentRanges[each] != 0) {
                synth.play(type, Midi.onChannel(message, each));
            }
        }
        if (zone != 0 && (Midi.command(message) == Midi.BEND || Midi.isNoteOn(message))) {
            bend(type, part, channel);
        }
        if (zone == 0 || (Midi.command(message) != Midi.BEND && !ChannelRoles.concerns(message))) {
            synth.play(type, message);
        }
    }

    /** A member's bend is its own and its master's together. */
    private void bend(EventType type, Part part, int member) {
        int master = (part.roles.zoneOfMaster(0) >> member & 1) == 1 ? 0 : Midi.CHANNELS - 1;
        int range = Math.max(1, Math.min(127, part.ranges[member] + part.ranges[master]));
        if (part.sentRanges[member] != range) {
            part.sentRanges[member] = range;
            synth.play(type, Parameter.choose(member, Parameter.BEND_RANGE, true));
            synth.play(type, Parameter.choose(member, Parameter.BEND_RANGE, false));
            synth.play(type, Midi.control(member, Midi.DATA, range));
        }
        int bend =
                CENTRE + (part.bends[member] * part.ranges[member] + part.bends[master] * part.ranges[master]) / range;
        synth.play(type, Midi.message(Midi.BEND | member, bend, bend >> 7));
    }

    @Override
    public void render(byte[] block) {
        synth.render(block);
    }

    @Override
    public void close() {
        synth.close();
    }
}

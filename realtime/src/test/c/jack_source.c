/*
 * A JACK client, named by its argument, with the ports "out" and "in". Each line of hex that it reads is sent as one
 * event, and each event that it gets is printed likewise. The line "clock" starts MIDI clock at 100 BPM on "out" and on a
 * second port, "twin".
 */
#include <jack/jack.h>
#include <jack/midiport.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define FRAMES_PER_PULSE 1200

static jack_port_t *out, *twin, *in;
static unsigned char bytes[8192];
static atomic_int waiting, clocking;

static int process(jack_nframes_t frames, void *unused) {
  static unsigned long frame;
  static const unsigned char pulse = 0xf8;
  void *buffers[] = {jack_port_get_buffer(out, frames), jack_port_get_buffer(twin, frames)};
  jack_midi_clear_buffer(buffers[0]);
  jack_midi_clear_buffer(buffers[1]);
  if (waiting > 0) {
    jack_midi_event_write(buffers[0], 0, bytes, waiting);
    waiting = 0;
  }
  for (jack_nframes_t i = 0; i < frames; i++) {
    if (frame++ % FRAMES_PER_PULSE == 0 && clocking) {
      jack_midi_event_write(buffers[0], i, &pulse, 1);
      jack_midi_event_write(buffers[1], i, &pulse, 1);
    }
  }
  jack_midi_event_t event;
  for (int i = 0; jack_midi_event_get(&event, jack_port_get_buffer(in, frames), i) == 0; i++) {
    for (size_t at = 0; at < event.size; at++) {
      printf("%02x", event.buffer[at]);
    }
    puts("");
    fflush(stdout);
  }
  return 0;
}

int main(int count, char **arguments) {
  jack_client_t *client = jack_client_open(arguments[1], JackNoStartServer, NULL);
  out = jack_port_register(client, "out", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput, 0);
  twin = jack_port_register(client, "twin", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput, 0);
  in = jack_port_register(client, "in", JACK_DEFAULT_MIDI_TYPE, JackPortIsInput, 0);
  jack_set_process_callback(client, process, NULL);
  jack_activate(client);
  static char line[2 * sizeof bytes];
  while (fgets(line, sizeof line, stdin) != NULL) {
    int length = 0;
    clocking |= strcmp(line, "clock\n") == 0;
    while (line[1] != 'l' && sscanf(line + 2 * length, "%2hhx", bytes + length) == 1) {
      length++;
    }
    for (waiting = length; waiting > 0;) {
      usleep(500);
    }
  }
  return jack_client_close(client);
}

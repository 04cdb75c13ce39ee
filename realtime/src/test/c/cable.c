/*
 * Preloaded into a JVM, this replaces ALSA's raw MIDI calls with one device whose two directions are the FIFOs "in" and
 * "out" in the folder $CABLE. The device is unplugged for as long as that folder holds a file named "unplugged".
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int open_in_cable(const char *name, int flags) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/%s", getenv("CABLE"), name);
  return open(path, flags);
}

static int is_unplugged(void) {
  int marker = open_in_cable("unplugged", O_RDONLY);
  return marker >= 0 && close(marker) == 0;
}

/* A handle is a file descriptor, which is never 0 here. */
static int descriptor(void *handle) { return (int)(intptr_t)handle; }

static void open_end(void **handle, const char *name, int flags) {
  if (handle != NULL) {
    *handle = (void *)(intptr_t)open_in_cable(name, flags);
  }
}

int snd_rawmidi_open(void **input, void **output, const char *name, int mode) {
  if (is_unplugged()) {
    return -ENODEV;
  }
  open_end(input, "in", O_RDWR | O_NONBLOCK);
  open_end(output, "out", O_RDWR);
  return 0;
}

ssize_t snd_rawmidi_read(void *handle, void *bytes, size_t count) {
  ssize_t got = read(descriptor(handle), bytes, count);
  return got > 0 ? got : -EAGAIN;
}

ssize_t snd_rawmidi_write(void *handle, const void *bytes, size_t count) {
  return is_unplugged() ? -ENODEV : write(descriptor(handle), bytes, count);
}

int snd_rawmidi_close(void *handle) { return close(descriptor(handle)); }
int snd_rawmidi_nonblock(void *handle, int on) { return 0; }
int snd_rawmidi_info(void *handle, void *info) { return 0; }
int snd_rawmidi_info_get_card(const void *info) { return -1; }
const char *snd_rawmidi_info_get_id(const void *info) { return "Cable"; }
const char *snd_rawmidi_info_get_name(const void *info) { return "Test cable"; }

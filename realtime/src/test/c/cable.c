/*
 * Preloaded into a JVM, this replaces ALSA's raw MIDI calls with one device whose two directions are the FIFOs "in" and
 * "out" in the folder $CABLE. The device is unplugged for as long as that folder holds a file named "unplugged".
 * If it holds a file named "times", the monotonic time of each write is added to that, as 64-bit nanoseconds.
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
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

static void note_the_time(void) {
  int times = open_in_cable("times", O_WRONLY | O_APPEND);
  if (times >= 0) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    int64_t nanos = now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
    if (write(times, &nanos, sizeof nanos) != sizeof nanos) {
      abort();
    }
    close(times);
  }
}

ssize_t snd_rawmidi_write(void *handle, const void *bytes, size_t count) {
  note_the_time();
  return is_unplugged() ? -ENODEV : write(descriptor(handle), bytes, count);
}

int snd_rawmidi_close(void *handle) { return close(descriptor(handle)); }
int snd_rawmidi_nonblock(void *handle, int on) { return 0; }
int snd_rawmidi_info(void *handle, void *info) { return 0; }
int snd_rawmidi_info_get_card(const void *info) { return -1; }
const char *snd_rawmidi_info_get_id(const void *info) { return "Cable"; }
const char *snd_rawmidi_info_get_name(const void *info) { return "Test cable"; }

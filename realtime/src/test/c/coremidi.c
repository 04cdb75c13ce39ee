/*
 * A stand-in for CoreMIDI, on the FIFOs "in" and "out" in the folder $CABLE. Each read from "in" becomes a list of
 * packets of up to three bytes, laid out as on Intel, or with ALIGN=4 as on ARM. With BROKEN, no client can be made.
 */
#include <dlfcn.h>
#include <fcntl.h>
#include <jni.h>
#include <limits.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#pragma pack(push, 4)
typedef struct {
  uint64_t time;
  uint16_t length;
  uint8_t data[256];
} Packet;

typedef struct {
  uint32_t count;
  Packet first;
} Packets;
#pragma pack(pop)

enum { CLIENT = 7, SOURCE, DESTINATION, INVALID = -10830 };

const char *kMIDIPropertyUniqueID = "uniqueID";
static void (*reader)(const Packets *, void *, void *);
static int out;

static int open_fifo(const char *name) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/%s", getenv("CABLE"), name);
  return open(path, O_RDWR);
}

/* CoreMidi4J delivers a keyboard's notes on this same thread. It asks as below, and crashes unless the thread is detached. */
static void deliver_as_coremidi4j(void) {
  jint (*created)(JavaVM **, jsize, jsize *) = dlsym(dlopen(NULL, RTLD_NOW), "JNI_GetCreatedJavaVMs");
  JavaVM *jvm;
  jsize count;
  void *env;
  created(&jvm, 1, &count);
  if ((*jvm)->GetEnv(jvm, &env, 0) != JNI_EDETACHED) {
    fputs("The receive thread was left attached.\n", stderr);
    _exit(1);
  }
  (*jvm)->AttachCurrentThread(jvm, &env, NULL);
  (*jvm)->DetachCurrentThread(jvm);
}

static void *deliver(void *unused) {
  static uint32_t room[1024];
  uint8_t bytes[256];
  int in = open_fifo("in");
  for (ssize_t count; (count = read(in, bytes, sizeof bytes)) > 0;) {
    Packets *packets = (Packets *)room;
    Packet *packet = &packets->first;
    packets->count = 0;
    for (ssize_t at = 0; at < count; at += 3, packets->count++) {
      packet->length = count - at < 3 ? count - at : 3;
      memcpy(packet->data, bytes + at, packet->length);
      packet = (Packet *)(((uintptr_t)(packet->data + packet->length) + ALIGN - 1) / ALIGN * ALIGN);
    }
    reader(packets, NULL, NULL);
    deliver_as_coremidi4j();
  }
  return NULL;
}

char *CFStringCreateWithCString(void *allocator, const char *text, uint32_t encoding) { return strdup(text); }
uint64_t mach_absolute_time(void) { return 1; }
int32_t MIDIEndpointDispose(uint32_t endpoint) { return 0; }
int32_t MIDIObjectSetIntegerProperty(uint32_t object, const char *name, int32_t value) { return strcmp(name, "uniqueID"); }

int32_t MIDIClientCreate(const char *name, void *notify, void *context, uint32_t *client) {
  *client = CLIENT;
#ifdef BROKEN
  return INVALID;
#endif
  return 0;
}

int32_t MIDISourceCreate(uint32_t client, const char *name, uint32_t *source) {
  out = open_fifo("out");
  *source = SOURCE;
  return client == CLIENT && strcmp(name, "Likewise") == 0 ? 0 : INVALID;
}

int32_t MIDIDestinationCreate(uint32_t client, const char *name, void *read_proc, void *context, uint32_t *destination) {
  pthread_t thread;
  reader = read_proc;
  *destination = DESTINATION;
  return client == CLIENT && strcmp(name, "Likewise") == 0 ? pthread_create(&thread, NULL, deliver, NULL) : INVALID;
}

int32_t MIDIReceived(uint32_t source, const Packets *packets) {
  int valid = source == SOURCE && packets->count == 1 && packets->first.time != 0;
  return valid && write(out, packets->first.data, packets->first.length) > 0 ? 0 : INVALID;
}

// The records on the standard input and output of the Likewise process. WireFormat.java is the other side.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

namespace likewise {

constexpr int wireVersion = 1;

/// A block is begin, its events in order, and end. Its reply is midi and sysex records, and end.
enum class Kind : uint8_t {
    /// frame: the block's length. id: 1 in a bounce. data: a Begin.
    begin = 1,
    /// id: 1 while it rolls. data: a Song.
    song,
    midi,
    /// A piece of a message. id: 1 for the last.
    sysex,
    /// id: which. data: its value, an int32_t.
    parameter,
    /// The host has cut the stream, so every note must end.
    reset,
    /// In a reply, frame: for how many frames after this block nothing is due.
    end,
    /// A piece of an order, from another thread. id: an Order. frame: its whole length.
    order,
};

/// Each is answered on standard error, by a line "done" or "refused".
enum class Order : uint16_t { load, report, openPage, keepDamaged, keepNewer };

struct Begin {
    double sampleRate;
    /// The frames since the last block that was sent.
    int64_t skipped;
};

/// Places are in quarter notes.
struct Song {
    static constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

    double quarters = unknown;
    double seconds = unknown;
    double bpm = unknown;
    double bar = unknown;
    double loopStart = unknown;
    double loopEnd = unknown;
    int32_t count = 0;
    int32_t unit = 0;
};

/// All have one size, so that two threads can write whole records to one pipe with no lock. Numbers are little-endian.
struct Record {
    static constexpr size_t room = 56;

    Kind kind{};
    /// How much of the data is used.
    uint8_t size = 0;
    uint16_t id = 0;
    uint32_t frame = 0;
    std::array<uint8_t, room> data{};

    static Record of(Kind kind, uint32_t frame, int id = 0, const void* bytes = nullptr, size_t size = 0) {
        Record record{kind, static_cast<uint8_t>(size), static_cast<uint16_t>(id), frame, {}};
        if (bytes != nullptr) {
            std::memcpy(record.data.data(), bytes, size);
        }
        return record;
    }
};

static_assert(sizeof(Record) == 64 && sizeof(Song) == Record::room);

} // namespace likewise

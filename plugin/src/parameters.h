#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace likewise {

/// Songs store these numbers, so a new parameter goes at the end. HostParameter.java has the same order and defaults.
enum Parameter : uint32_t { preset, capture, latch, bypass, thru, morph, rate, gate, parameterCount };

struct ParameterInfo {
    const char* name;
    int least;
    int most;
    int usual;

    /// The nearest value that it can have.
    [[nodiscard]] int fit(double value) const;
};

const ParameterInfo& infoOf(uint32_t id);

using Values = std::array<int, parameterCount>;

/// Presets' names, by program number.
using Programs = std::map<int, std::string>;

std::string textOf(uint32_t id, int value, const Programs& programs);
std::optional<int> valueOf(uint32_t id, const std::string& text, const Programs& programs);

/// The parameters' values, which the host and Likewise both change. Any thread may use it, and none is locked.
class Parameters {
public:
    Parameters();

    [[nodiscard]] int get(uint32_t id) const { return slots.at(id).load().value; }

    /// What a song stores. A hold of the capture parameter is no part of it.
    [[nodiscard]] Values all() const;

    void set(uint32_t id, double value);

    /// A value that Likewise has yet to be told, which now counts as told.
    std::optional<int> takeSetting(uint32_t id);

    /// The same, for a whole state that Likewise is about to be sent.
    Values takeAll();

    /// A new process has seen no settings.
    void restart();

    /// Likewise has changed a value, having seen so many settings of it. Tells whether that still counts.
    bool hear(uint32_t id, int value, unsigned settings);

    /// A value that Likewise has changed, once.
    std::optional<int> takeNews(uint32_t id);

private:
    struct alignas(8) Slot {
        int16_t value;
        /// The value that Likewise has.
        int16_t known;
        uint16_t settings;
        uint16_t isNews;
    };
    static_assert(std::atomic<Slot>::is_always_lock_free);

    /// Changes a slot if `how` says so, and gives its value then.
    template <class Change> std::optional<int> change(uint32_t id, Change how);

    std::array<std::atomic<Slot>, parameterCount> slots{};
};

} // namespace likewise

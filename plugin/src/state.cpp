#include "state.h"

#include <sstream>

namespace likewise {

namespace {

constexpr const char* stateName = "likewise-plugin";
constexpr int stateVersion = 1;

/// FNV-1a, in 32 bits.
uint32_t checksum(const std::string& body) {
    uint32_t hash = 2166136261U;
    for (const char byte : body) {
        hash = (hash ^ static_cast<uint8_t>(byte)) * 16777619U;
    }
    return hash;
}

/// Reads the rest of a state's first line, and returns whether it is sound. A parameter that an earlier Likewise did
/// not store gets its default. The values of parameters that only a later Likewise has are passed over.
bool readValues(std::istream& line, Values& values) {
    for (uint32_t id = 0; id < parameterCount; id++) {
        values.at(id) = infoOf(id).usual;
    }
    for (uint32_t id = 0; !line.eof() && !(line >> std::ws).eof(); id++) {
        int value = 0;
        if (!(line >> value) || (id < parameterCount && infoOf(id).fit(value) != value)) {
            return false;
        }
        if (id < parameterCount) {
            values.at(id) = value;
        }
    }
    return true;
}

} // namespace

std::string writeState(const Values& values, const std::string& body) {
    std::string line =
        std::string(stateName) + " " + std::to_string(stateVersion) + " " + std::to_string(checksum(body));
    for (const int value : values) {
        line += " " + std::to_string(value);
    }
    return line + "\n" + body;
}

State readState(const std::string& bytes) {
    const size_t end = bytes.find('\n');
    std::istringstream line(bytes.substr(0, end));
    line.imbue(std::locale::classic());
    std::string name;
    int version = 0;
    uint32_t sum = 0;
    line >> name >> version >> sum;
    State state;
    if (name == stateName && version > stateVersion) {
        state.verdict = State::Verdict::newer;
        return state;
    }
    const bool sound = !line.fail() && name == stateName && version == stateVersion && end != std::string::npos &&
                       readValues(line, state.values);
    state.body = bytes.substr(end + 1);
    state.verdict = sound && sum == checksum(state.body) ? State::Verdict::sound : State::Verdict::damaged;
    return state;
}

} // namespace likewise

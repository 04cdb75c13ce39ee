#include "clap_host.h"
#include "parameters.h"
#include "rig.h"

#include <doctest/doctest.h>
#include <fstream>
#include <thread>

namespace {

using testing::Rig;

/// The CLAP on a track. Every block is checked for allocation.
struct Track : testing::ClapHost {
    explicit Track(const Rig& rig) : ClapHost(rig.library) {}

    /// The events are like "0:903c40 17:803c00".
    std::string play(const std::string& events = "", bool offline = true) {
        std::istringstream words(events);
        for (std::string word; words >> word;) {
            midi(static_cast<uint32_t>(std::stoul(word)), word.substr(word.find(':') + 1));
        }
        setOffline(offline);
        Rig::withoutAllocating([this] { process(128); });
        return text();
    }

    /// Plays live, until a block gives something.
    std::string next(const std::string& events = "") {
        std::string answer = play(events, false);
        Rig::await([&] { return !answer.empty() || !(answer = play("", false)).empty(); });
        return answer;
    }

    /// The start of the body that the process has.
    std::string body() {
        const std::vector<uint8_t> bytes = testing::fromHex(play("0:b01900").substr(2));
        return {bytes.begin() + 1, bytes.end() - 1};
    }
};

std::string stateWith(const std::string& values, const std::string& body) {
    uint32_t sum = 2166136261U;
    for (const char byte : body) {
        sum = (sum ^ static_cast<uint8_t>(byte)) * 16777619U;
    }
    return "likewise-plugin 1 " + std::to_string(sum) + " " + values + "\n" + body;
}

constexpr const char* usualValues = "0 0 0 0 1 0 0 100";

} // namespace

TEST_CASE("a scan starts no process, even if it activates the plug-in and saves it") {
    const Rig rig;
    {
        const Track track(rig);
        CHECK(track.save() == stateWith(usualValues, ""));
        CHECK(track.load(stateWith(usualValues, "song")));
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
    }
    CHECK(rig.starts() == 0);
}

TEST_CASE("MIDI passes through until the process is ready, and what began then still ends") {
    const Rig rig(false);
    Track track(rig);
    CHECK(track.play("3:903c40 5:903e40 5:904040 6:b0427f 9:f0017ff7", false) ==
          "3:903c40 5:903e40 5:904040 6:b0427f 9:f0017ff7");
    rig.go();
    CHECK(track.play("2:902040 7:803c00 9:902140") == "2:902c40 7:804800 7:803c00 9:902d40");
    CHECK(track.play("4:903240") == "4:803e00 4:903e40");
    CHECK(track.play("8:b07b00") == "8:b07b00 8:804000 8:b04200");
}

TEST_CASE("with no launch file or no program, MIDI passes through and a bounce is not held up") {
    const Rig rig;
    SUBCASE("no file") { std::filesystem::remove(rig.folder / "Likewise.launch"); }
    SUBCASE("no program") {
        std::ofstream(rig.folder / "Likewise.launch") << "likewise-launch 1\n" << (rig.folder / "gone").string();
    }
    CHECK(Track(rig).play("3:903c40") == "3:903c40");
}

TEST_CASE("a block is sent only if something happens in it, such as a jump") {
    const Rig rig;
    Track track(rig);
    const auto rollOn = [&](double from) {
        for (int block = 0; block < 50; block++) {
            const double quarters = from + block * 128 / 24000.0;
            track.place({quarters, quarters / 2, 120, 0, likewise::Song::unknown, likewise::Song::unknown, 4, 4}, true);
            track.play();
        }
    };
    rollOn(0);
    rollOn(2);
    CHECK(track.play("0:b01800") == "0:b01802");
}

TEST_CASE("an answer that is late leaves at the start of a later block") {
    const Rig rig;
    Track track(rig);
    track.play();
    CHECK(track.play("0:b0140f 90:903c40", false).empty());
    CHECK(track.next() == "0:904840");
    CHECK(rig.starts() == 1);
}

TEST_CASE("what the host has no room for leaves in the next block") {
    const Rig rig;
    Track track(rig);
    track.room = 1;
    CHECK(track.play("5:903c40 6:803c00") == "5:904840");
    CHECK(track.play() == "0:804800");
}

TEST_CASE("when the process fails, every note ends, and it comes back with its state and its zones") {
    const Rig rig;
    Track track(rig);
    track.play("0:b01700 0:b06500 0:b06406 0:b0060f 1:913c40 2:b1407f 3:e10070");
    CHECK(track.save() == stateWith("0 0 1 0 1 0 0 100", "captured"));
    std::string failure;
    SUBCASE("it dies") { failure = "0:b01500"; }
    SUBCASE("it prints rubbish") { failure = "0:b01600"; }
    SUBCASE("it stalls") { failure = "0:b0147f 0:b0147f 0:b0147f 0:b0147f 0:b0147f 0:b0147f"; }
    CHECK(track.next(failure).find("0:814800 0:b14000 0:e10040") == 0);
    CHECK(track.play() == "0:b06500 0:b06406 0:b0060f");
    CHECK(track.body() == "captured");
    CHECK(rig.starts() == 2);
}

TEST_CASE("a reset ends every note") {
    const Rig rig;
    Track track(rig);
    track.play("0:903c40");
    track.plugin->reset(track.plugin);
    CHECK(track.play() == "0:804800");
}

TEST_CASE("a flood of events leaves no note sounding") {
    const Rig rig;
    Track track(rig);
    for (int i = 0; i < 5000; i++) {
        track.midi(0, i < 4999 ? "903c40" : "803c00");
    }
    track.play();
    CHECK(track.play() == "0:804800");
}

TEST_CASE("a long SysEx message comes back whole") {
    const Rig rig;
    const std::string message = "7:f0" + std::string(30000, '5') + "f7";
    CHECK(Track(rig).play(message + " " + message) == message + " " + message);
}

TEST_CASE("a parameter goes before the notes of its frame, and only when it has changed") {
    const Rig rig;
    Track track(rig);
    track.play();
    track.midi(9, "903c40");
    track.set(9, likewise::rate, 5);
    track.set(20, likewise::rate, 5);
    track.set(30, likewise::gate, -7);
    CHECK(track.play() == "9:b07405 9:904840 30:b0750a");
}

TEST_CASE("the host hears of what Likewise changes, and shows its names") {
    const Rig rig;
    Track track(rig);
    track.play("0:b01700");
    CHECK(track.save().find("captured") != std::string::npos);
    CHECK(track.callbacks > 0);
    CHECK(track.get(likewise::latch) == 1);
    CHECK(track.play().empty());
    const auto* parameters = track.extension<clap_plugin_params>(CLAP_EXT_PARAMS);
    for (const auto& [id, value, text] : {std::tuple{likewise::preset, 13, "12: Alberti bass"},
                                          {likewise::rate, 6, "1/8T"},
                                          {likewise::gate, 55, "55%"},
                                          {likewise::thru, 0, "Off"}}) {
        std::array<char, 64> shown{};
        double read = -1;
        CHECK(parameters->value_to_text(track.plugin, id, value, shown.data(), shown.size()));
        CHECK(std::string(shown.data()) == text);
        CHECK(parameters->text_to_value(track.plugin, id, text, &read));
        CHECK(read == value);
    }
}

TEST_CASE("a state is taken before the next block of a bounce, and one of megabytes is saved as it came") {
    const Rig rig;
    Track track(rig);
    track.play();
    const std::string state = stateWith("3 0 0 1 0 64 2 55", "the song" + std::string(size_t{1} << 21U, '.'));
    CHECK(track.load(state));
    CHECK(track.get(likewise::gate) == 55);
    CHECK(track.body() == "the song");
    CHECK(track.save() == state);
}

TEST_CASE("a state opens however many parameters it has, and those that it lacks get their defaults") {
    const Rig rig;
    Track track(rig);
    CHECK(track.load(stateWith("9 0 1 1 0 99 3 33", "before")));
    std::string stored = "3 0 0 1 0 64 2 55";
    std::string opened = stored;
    SUBCASE("the eight of the first release") {}
    SUBCASE("more") { stored += " 1 -4000"; }
    SUBCASE("fewer") {
        stored = "3 0 0 1";
        opened = "3 0 0 1 1 0 0 100";
    }
    SUBCASE("none") {
        stored = "";
        opened = usualValues;
    }
    CHECK(track.load(stateWith(stored, "the song")));
    CHECK(track.body() == "the song");
    CHECK(track.save() == stateWith(opened, "the song"));
}

TEST_CASE("a damaged, newer or unplayable state is kept until the player changes the instance") {
    const Rig rig;
    Track track(rig);
    CHECK(track.load(stateWith(usualValues, "before")));
    CHECK(track.body() == "before");
    std::string state = stateWith(usualValues, "the song");
    SUBCASE("cut short") { state.pop_back(); }
    SUBCASE("out of range") { state = stateWith("0 0 0 0 1 0 99 100", "the song"); }
    SUBCASE("a value that is no number") { state = stateWith("0 0 0 x 1 0 0 100", "the song"); }
    SUBCASE("newer") { state = "likewise-plugin 2 with anything after it"; }
    SUBCASE("another plug-in's") { state = std::string("\0\1\2", 3); }
    SUBCASE("refused by Likewise") { state = stateWith(usualValues, "unplayable"); }
    CHECK(track.load(state) == (state.find("unplayable") != std::string::npos));
    track.play("0:b01500");
    CHECK(track.body() == "before");
    CHECK(track.save() == state);
    track.play("0:b01700");
    CHECK(track.save().find("captured") != std::string::npos);
}

TEST_CASE("the process is let end by itself when the plug-in is removed") {
    const Rig rig;
    Track(rig).play();
    CHECK(std::filesystem::exists(rig.folder / "ended"));
}

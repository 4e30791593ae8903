#pragma once

#include <atomic>
#include <future>
#include <memory>
#include <optional>

#include "search/solve.hpp"

namespace rulewright::api {

struct HintOptions {
    /// The time is for each hint, and by default 10 seconds.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
};

/// A way to win from where these moves lead. `Unsolvable` means that the level can no longer be won
/// without undoing.
[[nodiscard]] Solution hint(const Game& game, LevelId level, const Moves& opening,
                            const HintOptions& options = {});

/// Asks for hints on another thread, so that keys still work. It does its own interrupting.
class Hinter {
public:
    explicit Hinter(HintOptions options = {}) : options_(std::move(options)) {}
    ~Hinter() { forget(); }
    Hinter(const Hinter&) = delete;
    Hinter& operator=(const Hinter&) = delete;

    void ask(std::shared_ptr<const Game> game, LevelId level, const Moves& opening);

    [[nodiscard]] bool thinking() const { return search_.valid(); }

    /// The answer to `ask`, once, when it is ready.
    [[nodiscard]] std::optional<Solution> take_answer();

    /// While the player follows a solution, hints keep to it: fresh searches could send them to
    /// and fro for ever.
    void played(Move move);
    void forget();

private:
    void cancel();

    HintOptions options_;
    std::atomic<bool> cancelled_ = false;
    std::future<Solution> search_;
    std::optional<Solution> plan_;
};

}  // namespace rulewright::api

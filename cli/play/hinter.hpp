#pragma once

#include <atomic>
#include <future>
#include <memory>
#include <optional>

#include "search/solve.hpp"

namespace rulewright::cli {

/// Asks the solver for a way on, on another thread so that keys still work.
class Hinter {
public:
    explicit Hinter(SolveOptions options) : options_(std::move(options)) {}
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

    SolveOptions options_;
    std::atomic<bool> cancelled_ = false;
    std::future<Solution> search_;
    std::optional<Solution> plan_;
};

}  // namespace rulewright::cli

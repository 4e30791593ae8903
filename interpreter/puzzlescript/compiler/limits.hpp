#pragma once

#include <cstddef>
#include <string_view>

#include "grammar/puzzlescript/reporter.hpp"

/// A limit on the size of a game. Each is several times what the largest published game needs, and
/// docs/limits.md lists them.
namespace rulewright::puzzlescript::compiler {

struct SizeLimit {
    std::size_t most;
    std::string_view things;
};

inline constexpr SizeLimit object_limit{5'000, "objects"};
inline constexpr SizeLimit name_limit{20'000, "names"};
inline constexpr SizeLimit layer_limit{1'000, "collision layers"};
inline constexpr SizeLimit level_limit{1'000'000, "cells in a level"};
inline constexpr SizeLimit all_levels_limit{16'000'000, "cells in all levels"};
inline constexpr SizeLimit rule_length_limit{2'000, "cells and names in a rule"};
inline constexpr SizeLimit form_limit{200'000, "rules after expansion"};
inline constexpr SizeLimit form_cell_limit{1'000'000, "cells in the rules after expansion"};
inline constexpr SizeLimit mention_limit{20'000'000,
                                         "objects named, once properties are spelt out"};

inline void enforce(const SizeLimit& limit, std::size_t count, Position at, Reporter& reporter) {
    if (count <= limit.most) return;
    reporter.stop(at, fmt::format("this goes over the limit of {} {}", limit.most, limit.things));
}

/// A running total under a limit.
class LimitedCount {
public:
    LimitedCount(const SizeLimit& limit, Reporter& reporter) : limit_(limit), reporter_(reporter) {}

    void add(std::size_t count, Position at) { enforce(limit_, total_ += count, at, reporter_); }

private:
    SizeLimit limit_;
    Reporter& reporter_;
    std::size_t total_ = 0;
};

}  // namespace rulewright::puzzlescript::compiler

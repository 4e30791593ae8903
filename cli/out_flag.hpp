#pragma once

#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace rulewright::cli {

/// `--out`, for a command whose result is one text. Without it, or with `-`, standard output.
class OutFlag {
public:
    void add_to(const Command& command);

    void write(std::string_view text) const;

private:
    std::string path_;
};

}  // namespace rulewright::cli

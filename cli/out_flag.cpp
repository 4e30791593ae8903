#include "cli/out_flag.hpp"

#include "cli/console.hpp"
#include "cli/values.hpp"
#include "grammar/source.hpp"

namespace rulewright::cli {

void OutFlag::add_to(const Command& command) {
    command.option("--out", "FILE", "Where to write it (default: standard output)",
                   text_into(path_));
}

void OutFlag::write(std::string_view text) const {
    if (path_.empty() || path_ == "-") {
        print_line(text.substr(0, text.find_last_not_of('\n') + 1));
    } else {
        write_file(path_, text);
    }
}

}  // namespace rulewright::cli

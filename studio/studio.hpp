#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>

#include "api/game.hpp"

/// The studio: a page in the browser, and the server behind it.
///
/// The page (`page/`) sends each action as a request, which is answered at once. Anything that
/// searches goes to a `Worker`, which posts what it finds on the `Bulletin`. The page always has
/// one request waiting for news from there.
///
///     page --> Server --> Editing, Playing, Evolving --> Worker --> Bulletin --> page
namespace rulewright::studio {

struct StudioOptions {
    /// A game's file, which need not exist, or a folder that `evolve` wrote.
    std::filesystem::path path;
    LoadOptions load;
    /// 0 stands for any that is free.
    std::uint16_t port = 0;
    /// Told the address to open, once it can be.
    std::function<void(const std::string&)> on_ready;
};

/// Serves until the flag is set, and returns whether all edits were saved. Throws `InputError`.
[[nodiscard]] bool serve(const StudioOptions& options, const std::atomic<bool>& stop);

/// Asks the desktop to open the address. False if there is no desktop to ask.
[[nodiscard]] bool open_browser(const std::string& address);

}  // namespace rulewright::studio

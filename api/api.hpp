#pragma once

/// One call for each command, under every front end: the command line, Python and the studio.
///
///     const api::OpenedGame game = api::open_file("games/crates.txt");
///     const api::SolveResult result = api::solve(game, {.levels = 1});
///     if (result.verdict == api::Verdict::Done) use(result.levels.front().solution.moves);
///
/// Every call works in the same way.
///
/// - Its options hold the command's defaults. Bad options and unsuitable games throw `InputError`.
/// - Its result is a `CallResult` with more fields. `json_lines(result)` gives what `--json`
///   prints; include `<nlohmann/json.hpp>` to use that.
/// - Callbacks for results and faults are called in order and one at a time, though not always on
///   the caller's thread. An exception from a callback ends the call and comes out of it.
/// - Setting the flag that `limits.interrupt` points to stops the call. The result then has the
///   verdict `Interrupted` and the finished work, unless the call says that it throws
///   `LimitReached`.
/// - Nothing is printed, and no state is kept between calls, so many threads may call at once. By
///   default each call may use all cores and half of the memory.
///
/// Each command's own header is quicker to compile than this one, which includes them all.

#include "api/attempt.hpp"
#include "api/bench.hpp"
#include "api/check.hpp"
#include "api/diff.hpp"
#include "api/drawing.hpp"
#include "api/editing/bookmark.hpp"
#include "api/editing/designs.hpp"
#include "api/editing/document.hpp"
#include "api/editing/draft.hpp"
#include "api/editing/explain.hpp"
#include "api/editing/level_edits.hpp"
#include "api/editing/pictures.hpp"
#include "api/editing/suggestions.hpp"
#include "api/editing/verdicts.hpp"
#include "api/editing/wall_effects.hpp"
#include "api/environment.hpp"
#include "api/evolve.hpp"
#include "api/export.hpp"
#include "api/file_watch.hpp"
#include "api/files.hpp"
#include "api/generate.hpp"
#include "api/hinter.hpp"
#include "api/judge.hpp"
#include "api/measure.hpp"
#include "api/planes.hpp"
#include "api/render.hpp"
#include "api/replay.hpp"
#include "api/review.hpp"
#include "api/run.hpp"
#include "api/solve.hpp"
#include "api/text.hpp"
#include "api/verify.hpp"
#include "api/written_levels.hpp"

#pragma once

/// The library's building blocks, which docs/library.md describes. `api/api.hpp` has a call for
/// each command, and cmake/public-headers.txt lists all that is installed.

#include "evolve/levels/levels.hpp"
#include "evolve/packs/packs.hpp"
#include "evolve/paper/paper.hpp"
#include "evolve/rules/rules.hpp"
#include "grammar/formula/parser.hpp"
#include "interpreter/load.hpp"
#include "interpreter/platformer/obstacle.hpp"
#include "render/picture.hpp"
#include "render/report.hpp"
#include "render/text.hpp"
#include "review/diff.hpp"
#include "review/findings.hpp"
#include "review/measure.hpp"
#include "review/review_json.hpp"
#include "review/review_report.hpp"
#include "review/same_puzzle.hpp"
#include "search/restricted/best_play.hpp"
#include "search/restricted/challenge.hpp"
#include "search/restricted/restricted_game.hpp"
#include "search/solve.hpp"
#include "verify/check_formula.hpp"
#include "verify/promela/model.hpp"
#include "verify/viability.hpp"

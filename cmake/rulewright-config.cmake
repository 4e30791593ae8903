# What find_package(rulewright) reads. The library is static, so its users link what it links.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(nlohmann_json)
find_dependency(PNG)
find_dependency(pugixml)
find_dependency(TBB)

find_dependency(PkgConfig)
pkg_check_modules(utf8proc REQUIRED QUIET IMPORTED_TARGET libutf8proc)
pkg_check_modules(cgif REQUIRED QUIET IMPORTED_TARGET cgif)
pkg_check_modules(ncursesw REQUIRED QUIET IMPORTED_TARGET ncursesw)

include(${CMAKE_CURRENT_LIST_DIR}/rulewright-targets.cmake)

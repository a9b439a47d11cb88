add_compile_definitions(BILCC_PATH="$<TARGET_FILE:bilcc>" SOURCE_ROOT="${PROJECT_SOURCE_DIR}" BUILD_ROOT="${PROJECT_BINARY_DIR}")

file(GLOB generator_sources CONFIGURE_DEPENDS generator/*.c)
list(FILTER generator_sources EXCLUDE REGEX "/campaign.c$")
add_library(generator STATIC ${generator_sources} support/process.c ${PROJECT_SOURCE_DIR}/core/arena.c)
target_link_libraries(generator PUBLIC instrumented ${UTF8PROC})
add_executable(campaign generator/campaign.c)
target_link_libraries(campaign generator)
add_dependencies(campaign bilcc)

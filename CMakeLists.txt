cmake_minimum_required(VERSION 3.20)
project(bilcc VERSION 0.1.0 DESCRIPTION "Verifying ahead-of-time compiler for BIL, IL text and .NET assemblies" LANGUAGES C)

option(BILCC_WERROR "Treat warnings as errors" OFF)
set(BILCC_INSTRUMENT "" CACHE STRING "Flags for the compiler and its tests but not the runtime, such as -fsanitize=address")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_STANDARD 17)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra $<$<BOOL:${BILCC_WERROR}>:-Werror> -ffp-contract=off -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
string(REGEX MATCH "sanitize=address" sanitized "${BILCC_INSTRUMENT}")
add_compile_definitions(_GNU_SOURCE BILCC_SANITIZED=$<BOOL:${sanitized}>)
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
include(cmake/dependencies.cmake)

# The runtime, and the core library that the compiler embeds.
add_executable(make_unicode_tables rt/make_unicode_tables.c)
target_link_libraries(make_unicode_tables ${UTF8PROC})
add_custom_command(OUTPUT unicode_tables.h COMMAND make_unicode_tables > unicode_tables.h DEPENDS make_unicode_tables)
add_executable(make_kinds library/builtin/make_kinds.c)
add_custom_command(OUTPUT kinds.il COMMAND make_kinds > kinds.il DEPENDS make_kinds)
file(GLOB library_sources CONFIGURE_DEPENDS library/builtin/*.il library/common/*.il)
add_custom_command(OUTPUT library.il DEPENDS ${library_sources} kinds.il rt/constants.h
  COMMAND ${CMAKE_C_COMPILER} -E -P -undef -nostdinc -I${PROJECT_SOURCE_DIR} -I${PROJECT_BINARY_DIR}
    -x c ${PROJECT_SOURCE_DIR}/library/builtin/library.il -o library.il)

file(GLOB replacement_sources CONFIGURE_DEPENDS library/dotnet/*.il)
add_custom_command(OUTPUT replacements.il DEPENDS ${replacement_sources} ${library_sources} kinds.il rt/constants.h
  COMMAND ${CMAKE_C_COMPILER} -E -P -undef -nostdinc -I${PROJECT_SOURCE_DIR} -I${PROJECT_BINARY_DIR}
    -x c ${PROJECT_SOURCE_DIR}/library/dotnet/replacements.il -o replacements.il)

file(GLOB runtime_sources CONFIGURE_DEPENDS rt/*.c)
list(FILTER runtime_sources EXCLUDE REGEX "/make_unicode_tables.c$")
file(GLOB system_sources CONFIGURE_DEPENDS rt/system/*.c) # only .NET's library calls these
add_library(bilrt STATIC ${runtime_sources} ${system_sources} unicode_tables.h)
target_compile_options(bilrt PRIVATE -O2 -fPIE -ffunction-sections -fdata-sections -fexceptions)
set(runtime_folder ${PROJECT_BINARY_DIR}/lib/bilcc)
set_target_properties(bilrt PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${runtime_folder})
add_custom_command(OUTPUT system_functions.h DEPENDS ${system_sources} VERBATIM
  COMMAND sed -n "s/^[A-Za-z].*[ *]\\(SystemNative_[A-Za-z0-9_]*\\)(.*/\"\\1\",/p" ${system_sources} > system_functions.h)

# Everything links a copy of libgc that cannot read the environment. rt/collector.c says why.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${GC_ARCHIVE})
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${CMAKE_OBJCOPY} --enable-deterministic-archives
  --redefine-sym getenv=bil_collector_getenv ${GC_ARCHIVE} ${PROJECT_BINARY_DIR}/CMakeFiles/libgc.a)
set(GC_ARCHIVE ${runtime_folder}/libgc.a)
configure_file(${PROJECT_BINARY_DIR}/CMakeFiles/libgc.a ${GC_ARCHIVE} COPYONLY)

# Everything from here on is instrumented, if anything is.
add_library(instrumented INTERFACE)
separate_arguments(instrument_flags UNIX_COMMAND "${BILCC_INSTRUMENT}")
target_compile_options(instrumented INTERFACE ${instrument_flags})
target_link_options(instrumented INTERFACE ${instrument_flags})

# The back end is a module that the driver loads. It has its own copy of core, which keeps no state.
file(GLOB core_sources CONFIGURE_DEPENDS core/*.c model/*.c)
file(GLOB lower_sources CONFIGURE_DEPENDS lower/*.c lower/passes/*.c)
list(FILTER lower_sources EXCLUDE REGEX "/version.c$")
add_library(core STATIC ${core_sources})
add_library(lowering OBJECT ${lower_sources})
add_library(lower MODULE)
set_target_properties(core lowering PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
set_target_properties(lower PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${runtime_folder})
target_include_directories(lowering SYSTEM PRIVATE ${LLVM_INCLUDE_DIR})
target_link_libraries(core PUBLIC instrumented ${UTF8PROC} m)
target_link_libraries(lowering PUBLIC core ${LLVM_LIBRARY})
target_link_libraries(lower lowering)

file(GLOB compiler_sources CONFIGURE_DEPENDS parse/*.c read/*.c check/*.c check/lifetimes/*.c
     check/shapes/*.c world/*.c driver/*.c)
list(FILTER compiler_sources EXCLUDE REGEX "/driver/main.c$")
add_library(compiler STATIC ${compiler_sources} lower/version.c library.il replacements.il system_functions.h)
target_include_directories(compiler SYSTEM PRIVATE ${LLVM_INCLUDE_DIR})
target_compile_definitions(compiler PRIVATE BILCC_VERSION="${PROJECT_VERSION}"
  REPLACEMENTS_PATH="${PROJECT_BINARY_DIR}/replacements.il"
  CORE_LIBRARY_PATH="${PROJECT_BINARY_DIR}/library.il" RULES_PATH="${PROJECT_SOURCE_DIR}/docs/rules.md")
set_source_files_properties(driver/frontend.c PROPERTIES 
  OBJECT_DEPENDS "${PROJECT_BINARY_DIR}/library.il;${PROJECT_BINARY_DIR}/replacements.il")
set_source_files_properties(driver/listings.c PROPERTIES OBJECT_DEPENDS ${PROJECT_SOURCE_DIR}/docs/rules.md)
target_link_libraries(compiler PUBLIC core ${JANSSON} ${ZLIB} ${CMAKE_DL_LIBS})

# The interpreter has its own copy of the runtime, and finds native methods in it by name.
file(GLOB interpreter_sources CONFIGURE_DEPENDS interp/*.c)
list(FILTER runtime_sources EXCLUDE REGEX "/unwind.c$")
add_executable(bilcc driver/main.c ${interpreter_sources} ${runtime_sources})
target_link_libraries(bilcc compiler ${GC_ARCHIVE} ${FFI} pthread -Wl,--export-dynamic-symbol=bil_*)
set_source_files_properties(${interpreter_sources} PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize) # see copy_value
add_dependencies(bilcc bilrt lower)

add_executable(nest examples/nest/nest.c)
include(cmake/package.cmake)
add_subdirectory(tests)

# Builds the foreign module of library(pltypes).  A plain configure, which is what pack_install
# runs, builds that alone, optimised.
cmake_minimum_required(VERSION 3.18)
project(pltypes LANGUAGES CXX)

option(PLTYPES_DEVELOP "Make warnings errors, and build the tests of the core" OFF)
option(PLTYPES_SANITIZE "Build with sanitizers" OFF)
set(PLTYPES_SANITIZERS address,undefined CACHE STRING "What PLTYPES_SANITIZE builds with")

if(NOT CMAKE_BUILD_TYPE AND NOT PLTYPES_SANITIZE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

if(PLTYPES_DEVELOP)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra -Werror)
  # GCC 12 wrongly warns of this whenever a std::optional is moved.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()
if(PLTYPES_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${PLTYPES_SANITIZERS} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${PLTYPES_SANITIZERS})
endif()

# A folder compiles about four times as fast in one piece.
option(CMAKE_UNITY_BUILD "Compile each folder in one piece" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# The core. A folder may include only those before it; scripts/lint sees to that.
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp REQUIRED)
add_library(pltypes_core STATIC)
set_target_properties(pltypes_core PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(pltypes_core PUBLIC cpp)
target_include_directories(pltypes_core SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})
foreach(folder base domain program walk builtins solver backward usage check check/slips diagnose handles session)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS cpp/${folder}/*.cpp)
  string(MAKE_C_IDENTIFIER ${folder} group)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  target_sources(pltypes_core PRIVATE ${sources})
endforeach()

# The swipl.cmake of SWI-Prolog 9.0.4 is broken, so ask swipl itself.
find_program(SWIPL swipl REQUIRED)
execute_process(COMMAND ${SWIPL} --dump-runtime-variables OUTPUT_VARIABLE swipl_variables)
foreach(name PLBASE PLARCH PLSOEXT)
  if(NOT swipl_variables MATCHES "${name}=\"([^\"]+)\"")
    message(FATAL_ERROR "${SWIPL} --dump-runtime-variables does not give ${name}")
  endif()
  set(${name} "${CMAKE_MATCH_1}")
endforeach()

# The bridge is C++17, since the SWI-cpp2.h of 9.0.4 is not valid C++20.
file(GLOB sources CONFIGURE_DEPENDS cpp/swi/*.cpp)
if(sources)
  add_library(pltypes4pl MODULE ${sources})
  set_target_properties(pltypes4pl PROPERTIES PREFIX "" SUFFIX ".${PLSOEXT}" CXX_STANDARD 17)
  target_include_directories(pltypes4pl SYSTEM PRIVATE ${PLBASE}/include)
  target_link_libraries(pltypes4pl PRIVATE pltypes_core)
  if(APPLE)
    target_link_options(pltypes4pl PRIVATE -undefined dynamic_lookup)
  endif()
  install(TARGETS pltypes4pl DESTINATION ${CMAKE_SOURCE_DIR}/lib/${PLARCH})
  install(CODE "file(CREATE_LINK \"${SWIPL}\" \"${CMAKE_SOURCE_DIR}/lib/swipl\"
                     RESULT ignored SYMBOLIC)")
  install(CODE "execute_process(COMMAND \"${SWIPL}\" -f none --no-packs -q -g precompile:main
                                -t halt \"${CMAKE_SOURCE_DIR}/scripts/precompile.pl\")")
endif()

enable_testing()
file(GLOB sources CONFIGURE_DEPENDS test/cpp/*.cpp)
if(PLTYPES_DEVELOP AND sources)
  find_package(GTest REQUIRED)
  include(GoogleTest)
  add_executable(core_tests ${sources})
  # Tests spend their time in the core; optimising them would only slow the build.
  target_compile_options(core_tests PRIVATE -O0)
  target_link_libraries(core_tests PRIVATE pltypes_core GTest::gtest_main)
  gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)
endif()

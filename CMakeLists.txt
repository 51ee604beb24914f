# For FetchContent and add_subdirectory: builds the library with cargo. To install it, use `make install`.
cmake_minimum_required(VERSION 3.18)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(surebox VERSION ${version} LANGUAGES C)

find_program(SUREBOX_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
set(SUREBOX_CARGO_PROFILE release CACHE STRING "The cargo profile: release or dev")
set(SUREBOX_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

string(REGEX REPLACE "^dev$" debug profile_directory "${SUREBOX_CARGO_PROFILE}")
set(archive "${SUREBOX_CARGO_TARGET_DIR}/${profile_directory}/libsurebox.a")
set(libraries "${PROJECT_BINARY_DIR}/lib")
set(outputs "${libraries}/libsurebox.a" "${libraries}/libsurebox${CMAKE_SHARED_LIBRARY_SUFFIX}")

# Cargo knows what is out of date, so it always runs.
add_custom_target(surebox_cargo
  COMMAND ${CMAKE_COMMAND} -E env "CARGO=${SUREBOX_CARGO}" sh "${PROJECT_SOURCE_DIR}/packaging/cargo.sh"
          build --lib --locked --keep-going --profile ${SUREBOX_CARGO_PROFILE}
          --target-dir "${SUREBOX_CARGO_TARGET_DIR}"
  BYPRODUCTS "${archive}"
  USES_TERMINAL VERBATIM)
add_custom_command(
  OUTPUT ${outputs}
  COMMAND ${CMAKE_COMMAND} -E env "CC=${CMAKE_C_COMPILER}" sh "${PROJECT_SOURCE_DIR}/packaging/libraries.sh"
          "${archive}" ${PROJECT_VERSION} "${libraries}"
  DEPENDS surebox_cargo "${archive}"
  VERBATIM)
add_custom_target(surebox_libraries ALL DEPENDS ${outputs})

# By default the library is linked in, so that the user's program has nothing more to ship.
set(default static)
if(BUILD_SHARED_LIBS)
  set(default shared)
endif()
include(packaging/surebox-targets.cmake)
surebox_add_targets(${default} "${libraries}" "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/bindings/fortran")
add_dependencies(surebox::shared surebox_libraries)
add_dependencies(surebox::static surebox_libraries)

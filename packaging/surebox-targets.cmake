# The targets that both find_package and FetchContent give. `default` is shared or static.
function(surebox_add_targets default libraries headers fortran_sources)
  if(NOT TARGET surebox::surebox)
    add_library(surebox::shared SHARED IMPORTED GLOBAL)
    add_library(surebox::static STATIC IMPORTED GLOBAL)
    add_library(surebox::surebox INTERFACE IMPORTED GLOBAL)
    set_target_properties(surebox::shared PROPERTIES
      IMPORTED_LOCATION "${libraries}/libsurebox${CMAKE_SHARED_LIBRARY_SUFFIX}"
      INTERFACE_INCLUDE_DIRECTORIES "${headers}")
    set_target_properties(surebox::static PROPERTIES
      IMPORTED_LOCATION "${libraries}/libsurebox.a"
      INTERFACE_INCLUDE_DIRECTORIES "${headers}"
      INTERFACE_LINK_LIBRARIES "m;pthread;${CMAKE_DL_LIBS}")
    set_target_properties(surebox::surebox PROPERTIES INTERFACE_LINK_LIBRARIES surebox::${default})
  endif()

  # Module files differ between compilers, so the user's own compiles the source.
  if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET surebox::fortran)
    set(modules "${CMAKE_CURRENT_BINARY_DIR}/surebox-modules")
    add_library(surebox_fortran STATIC EXCLUDE_FROM_ALL "${fortran_sources}/surebox.f90")
    set_target_properties(surebox_fortran PROPERTIES Fortran_MODULE_DIRECTORY "${modules}" POSITION_INDEPENDENT_CODE ON)
    target_include_directories(surebox_fortran PUBLIC "${modules}" PRIVATE "${fortran_sources}")
    target_link_libraries(surebox_fortran PUBLIC surebox::surebox)
    add_library(surebox::fortran ALIAS surebox_fortran)
  endif()
endfunction()

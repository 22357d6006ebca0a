# A project that uses cubic: installed, or with -DCUBIC_GIT_URL=... fetched and built in place.
cmake_minimum_required(VERSION 3.16...3.31)
project(cubic_examples LANGUAGES C CXX)

if(CUBIC_GIT_URL)
  set(CUBIC_GIT_TAG main CACHE STRING "The branch, tag or commit to fetch")
  include(FetchContent)
  FetchContent_Declare(cubic GIT_REPOSITORY "${CUBIC_GIT_URL}" GIT_TAG "${CUBIC_GIT_TAG}")
  FetchContent_MakeAvailable(cubic)
else()
  find_package(cubic 1 REQUIRED)
endif()
find_package(OpenMP REQUIRED COMPONENTS C)

add_executable(drop_in drop_in.c)
target_link_libraries(drop_in PRIVATE cubic::static)

add_executable(tour tour.cpp)
target_compile_features(tour PRIVATE cxx_std_17)
target_link_libraries(tour PRIVATE cubic::cubic)

add_executable(openmp_batch openmp_batch.c)
target_link_libraries(openmp_batch PRIVATE cubic::cubic OpenMP::OpenMP_C)

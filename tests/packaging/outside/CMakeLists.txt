cmake_minimum_required(VERSION 3.20)
project(outside C)

set(WANTED 1.0 CACHE STRING "The version of parsuna to ask for")
find_package(parsuna ${WANTED} REQUIRED)
parsuna_target(sum_parser sum.parsuna)

add_executable(outside main.c)
target_link_libraries(outside PRIVATE sum_parser)

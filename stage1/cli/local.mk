# One line for each C file of this folder, in libparsuna_a_SOURCES: only stage 2 links them.

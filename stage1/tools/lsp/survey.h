// Finds the grammars on disk.
#ifndef PARSUNA_TOOLS_LSP_SURVEY_H
#define PARSUNA_TOOLS_LSP_SURVEY_H

#include "base/vec.h"

// The paths of the .parsuna files in and below the folders, sorted. Hidden names and linked folders
// are passed over, and in a huge tree only the levels nearest the top are searched.
Strings survey_grammars(Arena *arena, Strings folders);

#endif

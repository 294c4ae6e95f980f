// `parse --profile`: the decisions that wasted the most tokens, over all the files.
#ifndef PARSUNA_TOOLS_PARSE_PROFILE_H
#define PARSUNA_TOOLS_PARSE_PROFILE_H

#include "parser/compilation.h"
#include "runtime/c/include/interpreter.h"

typedef struct Profile Profile;

Profile *profile_new(Arena *arena, const Compilation *compilation);

// As a psn_RetryFn, whose context is the profile.
void profile_add_retry(void *context, uint32_t state, uint32_t tokens);

void profile_follow(Profile *profile, const psn_Event *event);
void profile_write(Text *out, const Profile *profile);

#endif

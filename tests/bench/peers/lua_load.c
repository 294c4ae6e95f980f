// Lua's own compiler, in one state that lives on between texts.
#include <lauxlib.h>

#include "contestant.h"

bool contestant_parse(char *text, size_t length) {
    static lua_State *state;
    if (!state) {
        state = luaL_newstate();
    }
    int status = luaL_loadbuffer(state, text, length, "input");
    lua_pop(state, 1);
    return status == LUA_OK;
}

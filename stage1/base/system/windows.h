// Between the program's UTF-8 and errno, and the UTF-16 and error codes of Windows.
#ifndef PARSUNA_BASE_SYSTEM_WINDOWS_H
#define PARSUNA_BASE_SYSTEM_WINDOWS_H

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "base/system/system.h"

wchar_t *windows_widen(Arena *arena, const char *text);
char *windows_narrow(Arena *arena, const wchar_t *text);

// Takes the result of a call to Windows. After a failure, puts its cause in errno.
bool windows_check(bool has_succeeded);

#endif

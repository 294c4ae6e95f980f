#include "emit/targets/c_headers.h"

#include <stdbool.h>
#include <string.h>

#include "base/text.h"

// Each name has a blank on both sides.
static const char headers[] =
    // ISO C
    " assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal"
    " stdalign stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn"
    " string tgmath threads time uchar wchar wctype"
    // POSIX
    " aio cpio devctl dirent dlfcn endian fcntl fmtmsg fnmatch ftw glob grp iconv langinfo libgen"
    " libintl monetary mqueue ndbm netdb nl_types poll pthread pwd regex sched search semaphore"
    " spawn strings stropts syslog tar termios trace ulimit unistd utime utmpx wordexp"
    // Those that the others include, or that most systems have.
    " alloca err features getopt malloc memory paths xlocale ";

const char *c_system_header(Arena *arena, const char *name) {
    Text lower = {.arena = arena};
    for (const char *at = name; *at; at++) {
        text_add_char(&lower, (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at));
    }
    const char *stem = text_string(&lower);
    bool is_known = strstr(headers, string_format(arena, " %s ", stem)) != NULL;
    return is_known ? string_format(arena, "%s.h", stem) : NULL;
}

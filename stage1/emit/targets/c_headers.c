#include "emit/targets/c_headers.h"

#include "base/text.h"
#include "emit/names.h"

static const char headers[] =
    // ISO C
    "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal"
    " stdalign stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn"
    " string tgmath threads time uchar wchar wctype"
    // POSIX
    " aio cpio devctl dirent dlfcn endian fcntl fmtmsg fnmatch ftw glob grp iconv langinfo libgen"
    " libintl monetary mqueue ndbm netdb nl_types poll pthread pwd regex sched search semaphore"
    " spawn strings stropts syslog tar termios trace ulimit unistd utime utmpx wordexp"
    // Those that the others include, or that most systems have.
    " alloca err features getopt malloc memory paths xlocale";

const char *c_system_header(Arena *arena, const char *name) {
    const char *stem = name_converted(arena, name, CASE_SNAKE);
    return name_is_listed(headers, stem) ? string_format(arena, "%s.h", stem) : NULL;
}

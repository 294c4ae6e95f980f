// This process and others on Windows.
#include "base/system/system.h"

#ifdef SYSTEM_IS_WINDOWS

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>

#include "base/system/windows.h"

enum {
    MILLISECONDS_BETWEEN_PEEKS = 10,
    PIPE_SIZE = 64 * 1024,
};

// The C library's own splitting of the command line, for which it has no header.
int __wgetmainargs(int *count, wchar_t ***words, wchar_t ***environment, int expands_wildcards,
                   int *new_mode);

static HANDLE handle_of(FILE *stream) {
    return (HANDLE)_get_osfhandle(_fileno(stream));
}

// No shell expands `*` and `?` here, so the program does.
static char **read_words(Arena *arena) {
    int count = 0;
    int new_mode = 0;
    wchar_t **wide = NULL;
    wchar_t **environment = NULL;
    __wgetmainargs(&count, &wide, &environment, true, &new_mode);
    char **words = ARENA_ARRAY(arena, char *, (size_t)count + 1);
    for (int i = 1; i < count; i++) {
        words[i - 1] = windows_narrow(arena, wide[i]);
    }
    return words;
}

// The `arguments` of main have lost what the system's code page lacks. The console's code pages
// outlast the program, so they are put back.
int system_run_main(SystemMain *run, void *context, char **arguments) {
    (void)arguments;
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    UINT input_page = GetConsoleCP();
    UINT output_page = GetConsoleOutputCP();
    SetConsoleCP(CP_UTF8);
    SetConsoleOutputCP(CP_UTF8);
    Arena arena = {0};
    int status = run(context, read_words(&arena));
    arena_free(&arena);
    SetConsoleCP(input_page);
    SetConsoleOutputCP(output_page);
    return status;
}

const char *system_variable(Arena *arena, const char *name) {
    const wchar_t *wide_name = windows_widen(arena, name);
    DWORD size = GetEnvironmentVariableW(wide_name, NULL, 0);
    if (size == 0) {
        return NULL;
    }
    wchar_t *value = ARENA_ARRAY(arena, wchar_t, size);
    GetEnvironmentVariableW(wide_name, value, size);
    return windows_narrow(arena, value);
}

// A console counts once it has agreed to take the escapes for colours.
bool system_is_terminal(FILE *stream) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) &&
           SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

// The C library has no name of its own for the error of a pipe that is being closed.
bool system_reader_has_left(FILE *stream) {
    return errno == EPIPE || (errno == EINVAL && GetFileType(handle_of(stream)) == FILE_TYPE_PIPE);
}

// An ordinary pipe cannot be waited for. The peek fails at its end, and on what is no pipe.
bool system_await_input(FILE *stream, int milliseconds) {
    for (int waited = 0; waited < milliseconds; waited += MILLISECONDS_BETWEEN_PEEKS) {
        DWORD ready = 0;
        if (!PeekNamedPipe(handle_of(stream), NULL, 0, NULL, &ready, NULL) || ready > 0) {
            return true;
        }
        Sleep(MILLISECONDS_BETWEEN_PEEKS);
    }
    return false;
}

// Ctrl+C cannot be held back, only passed over.
static BOOL WINAPI pass_over(DWORD event) {
    return event == CTRL_C_EVENT;
}

void system_run_uninterrupted(void (*work)(void *context), void *context) {
    SetConsoleCtrlHandler(pass_over, TRUE);
    work(context);
    SetConsoleCtrlHandler(pass_over, FALSE);
}

bool system_process_is_alive(int64_t id) {
    if (id != (DWORD)id) {
        return false;
    }
    HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, (DWORD)id);
    if (!process) {
        return GetLastError() == ERROR_ACCESS_DENIED;
    }
    bool is_alive = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
    CloseHandle(process);
    return is_alive;
}

bool system_is_program(const char *path) {
    return system_entry_kind(path) == ENTRY_FILE;
}

// A program splits its command line itself. Only before a quote do backslashes count double.
static void add_quoted(Text *line, const char *word) {
    text_add_char(line, '"');
    for (; *word; word++) {
        char after_backslashes = word[strspn(word, "\\")];
        if (after_backslashes == '"' || after_backslashes == '\0') {
            text_add_char(line, '\\');
        }
        text_add_char(line, *word);
    }
    text_add_char(line, '"');
}

static bool spawn(const char *const *words, HANDLE input, PROCESS_INFORMATION *child) {
    Arena scratch = {0};
    Text line = {.arena = &scratch};
    for (const char *const *word = words; *word; word++) {
        text_add(&line, word == words ? "" : " ");
        add_quoted(&line, *word);
    }
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = input,
                          .hStdOutput = handle_of(stdout),
                          .hStdError = handle_of(stderr)};
    SetHandleInformation(input, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    bool is_started = windows_check(CreateProcessW(windows_widen(&scratch, words[0]),
                                                   windows_widen(&scratch, text_string(&line)),
                                                   NULL, NULL, TRUE, 0, NULL, NULL, &start, child));
    arena_free(&scratch);
    return is_started;
}

static Ending await_ending(PROCESS_INFORMATION child) {
    DWORD status = 0;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return (Ending){.status = (int)status};
}

bool system_run_program(const char *const *words, const Text *input, Ending *ending) {
    int ends[2];
    if (_pipe(ends, PIPE_SIZE, _O_BINARY | _O_NOINHERIT) != 0) {
        return false;
    }
    PROCESS_INFORMATION child;
    bool is_started = spawn(words, (HANDLE)_get_osfhandle(ends[0]), &child);
    _close(ends[0]);
    if (is_started) {
        system_write_all(ends[1], input->bytes, input->length);
    }
    _close(ends[1]);
    if (is_started) {
        *ending = await_ending(child);
    }
    return is_started;
}

#endif

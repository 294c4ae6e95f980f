// Files and folders on Windows.
#include "base/system/system.h"

#ifdef SYSTEM_IS_WINDOWS

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <string.h>
#include <sys/stat.h>
#include <wchar.h>

#include "base/system/windows.h"

// A path that begins so is not limited to MAX_PATH, but must be whole and plain.
#define VERBATIM "\\\\?\\"
#define VERBATIM_SERVER VERBATIM "UNC\\"

enum {
    LONGEST_ORDINARY_PATH = MAX_PATH - 13, // A folder must leave room for a short name.
    LARGEST_TRANSFER = 1 << 30,
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
};

static const wchar_t *native_path(Arena *arena, const char *path) {
    const wchar_t *wide = windows_widen(arena, path);
    DWORD size = GetFullPathNameW(wide, 0, NULL, NULL);
    if (size <= LONGEST_ORDINARY_PATH || string_starts_with(path, VERBATIM)) {
        return wide;
    }
    wchar_t *room = ARENA_ARRAY(arena, wchar_t, size);
    GetFullPathNameW(wide, size, room, NULL);
    const char *whole = windows_narrow(arena, room);
    return windows_widen(arena, string_starts_with(whole, "\\\\")
                                    ? string_format(arena, VERBATIM_SERVER "%s", whole + 2)
                                    : string_format(arena, VERBATIM "%s", whole));
}

// A handle that serves only to ask about a file or a folder.
static HANDLE examine(const char *path) {
    Arena scratch = {0};
    HANDLE handle = CreateFileW(native_path(&scratch, path), 0, SHARE_ALL, NULL, OPEN_EXISTING,
                                FILE_FLAG_BACKUP_SEMANTICS, NULL);
    windows_check(handle != INVALID_HANDLE_VALUE);
    arena_free(&scratch);
    return handle;
}

static bool has_attribute(const char *path, DWORD attribute) {
    Arena scratch = {0};
    DWORD attributes = GetFileAttributesW(native_path(&scratch, path));
    arena_free(&scratch);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

bool system_has_windows_paths(void) {
    return true;
}

EntryKind system_entry_kind(const char *path) {
    HANDLE handle = examine(path);
    if (handle == INVALID_HANDLE_VALUE) {
        return ENTRY_NONE;
    }
    bool is_on_disk = GetFileType(handle) == FILE_TYPE_DISK;
    CloseHandle(handle);
    if (!is_on_disk) {
        return ENTRY_SPECIAL;
    }
    return has_attribute(path, FILE_ATTRIBUTE_DIRECTORY) ? ENTRY_FOLDER : ENTRY_FILE;
}

// A folder that a cloud service keeps is a reparse point too, but stands for no other name.
bool system_is_link(const char *path) {
    if (!has_attribute(path, FILE_ATTRIBUTE_REPARSE_POINT)) {
        return false;
    }
    Arena scratch = {0};
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(native_path(&scratch, path), &entry);
    arena_free(&scratch);
    return search != INVALID_HANDLE_VALUE && FindClose(search) &&
           IsReparseTagNameSurrogate(entry.dwReserved0);
}

bool system_may_write(const char *path) {
    bool is_read_only = has_attribute(path, FILE_ATTRIBUTE_READONLY);
    if (is_read_only) {
        errno = EACCES;
    }
    return !is_read_only;
}

static const char *ordinary_path(Arena *arena, const char *verbatim) {
    Text path = {.arena = arena};
    if (string_starts_with(verbatim, VERBATIM_SERVER)) {
        text_add(&path, "//");
        verbatim += strlen(VERBATIM_SERVER);
    } else if (string_starts_with(verbatim, VERBATIM)) {
        verbatim += strlen(VERBATIM);
    }
    for (; *verbatim; verbatim++) {
        text_add_char(&path, *verbatim == '\\' ? '/' : *verbatim);
    }
    return text_string(&path);
}

const char *system_real_path(Arena *arena, const char *path) {
    HANDLE handle = examine(path);
    if (handle == INVALID_HANDLE_VALUE) {
        return NULL;
    }
    DWORD size = GetFinalPathNameByHandleW(handle, NULL, 0, FILE_NAME_NORMALIZED) + 1;
    wchar_t *real = ARENA_ARRAY(arena, wchar_t, size);
    bool is_found = windows_check(GetFinalPathNameByHandleW(handle, real, size, 0) > 0);
    CloseHandle(handle);
    return is_found ? ordinary_path(arena, windows_narrow(arena, real)) : NULL;
}

// The root of a drive has no `.`, so a search of an empty one finds nothing.
bool system_list_folder(Arena *arena, const char *path, Strings *names) {
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(native_path(arena, string_format(arena, "%s\\*", path)), &entry);
    if (search == INVALID_HANDLE_VALUE) {
        return windows_check(GetLastError() == ERROR_FILE_NOT_FOUND);
    }
    do {
        VEC_PUSH(arena, names, windows_narrow(arena, entry.cFileName));
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return true;
}

bool system_make_folder(const char *path) {
    Arena scratch = {0};
    bool is_made = windows_check(CreateDirectoryW(native_path(&scratch, path), NULL));
    arena_free(&scratch);
    return is_made;
}

bool system_rename(const char *from, const char *to) {
    Arena scratch = {0};
    bool is_moved = windows_check(MoveFileExW(
        native_path(&scratch, from), native_path(&scratch, to), MOVEFILE_REPLACE_EXISTING));
    arena_free(&scratch);
    return is_moved;
}

void system_remove(const char *path) {
    Arena scratch = {0};
    DeleteFileW(native_path(&scratch, path));
    arena_free(&scratch);
}

int system_open(const char *path, Access access) {
    static const int flags[] = {
        [ACCESS_READ] = _O_RDONLY,
        [ACCESS_WRITE] = _O_WRONLY,
        [ACCESS_CREATE] = _O_WRONLY | _O_CREAT | _O_EXCL,
    };
    if (access != ACCESS_CREATE && has_attribute(path, FILE_ATTRIBUTE_DIRECTORY)) {
        errno = EISDIR; // Windows would say that access is denied.
        return -1;
    }
    Arena scratch = {0};
    int descriptor = _wopen(native_path(&scratch, path), flags[access] | _O_BINARY | _O_NOINHERIT,
                            _S_IREAD | _S_IWRITE);
    arena_free(&scratch);
    return descriptor;
}

static unsigned transfer_size(size_t wanted) {
    return wanted < LARGEST_TRANSFER ? (unsigned)wanted : LARGEST_TRANSFER;
}

ptrdiff_t system_read(int descriptor, char *bytes, size_t room) {
    return _read(descriptor, bytes, transfer_size(room));
}

bool system_write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        int count = _write(descriptor, bytes + done, transfer_size(length - done));
        if (count < 0) {
            return false;
        }
        done += (size_t)count;
    }
    return true;
}

bool system_close(int descriptor) {
    return _close(descriptor) == 0;
}

int64_t system_file_size(int descriptor) {
    bool is_on_disk = GetFileType((HANDLE)_get_osfhandle(descriptor)) == FILE_TYPE_DISK;
    return is_on_disk ? _filelengthi64(descriptor) : -1;
}

// A new file inherits the rights of its folder, as the old one did.
void system_copy_rights(int descriptor, const char *path) {
    (void)descriptor;
    (void)path;
}

#endif

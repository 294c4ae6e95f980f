// Files and folders on POSIX.
#include "base/system/system.h"

#ifdef SYSTEM_IS_POSIX

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    NEW_FILE_MODE = 0666, // The umask narrows both.
    NEW_FOLDER_MODE = 0777,
    MODE_BITS = 07777,
};

bool system_has_windows_paths(void) {
    return false;
}

EntryKind system_entry_kind(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return ENTRY_NONE;
    }
    if (S_ISDIR(status.st_mode)) {
        return ENTRY_FOLDER;
    }
    return S_ISREG(status.st_mode) ? ENTRY_FILE : ENTRY_SPECIAL;
}

bool system_is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

bool system_may_write(const char *path) {
    return access(path, W_OK) == 0;
}

const char *system_real_path(Arena *arena, const char *path) {
    char *real = realpath(path, NULL);
    const char *copy = real ? string_copy(arena, real, strlen(real)) : NULL;
    free(real);
    return copy;
}

bool system_list_folder(Arena *arena, const char *path, Strings *names) {
    DIR *folder = opendir(path);
    if (!folder) {
        return false;
    }
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        VEC_PUSH(arena, names, string_copy(arena, entry->d_name, strlen(entry->d_name)));
    }
    closedir(folder);
    return true;
}

bool system_make_folder(const char *path) {
    return mkdir(path, NEW_FOLDER_MODE) == 0;
}

bool system_rename(const char *from, const char *to) {
    return rename(from, to) == 0;
}

void system_remove(const char *path) {
    unlink(path);
}

int system_open(const char *path, Access access) {
    static const int flags[] = {
        [ACCESS_READ] = O_RDONLY,
        [ACCESS_WRITE] = O_WRONLY,
        [ACCESS_CREATE] = O_WRONLY | O_CREAT | O_EXCL,
    };
    return open(path, flags[access], NEW_FILE_MODE);
}

ptrdiff_t system_read(int descriptor, char *bytes, size_t room) {
    ssize_t count;
    do {
        count = read(descriptor, bytes, room);
    } while (count < 0 && errno == EINTR);
    return count;
}

bool system_write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t count = write(descriptor, bytes + done, length - done);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

bool system_close(int descriptor) {
    return close(descriptor) == 0;
}

int64_t system_file_size(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

// Only root may give a file away, and some file systems have no modes: neither is a failure.
void system_copy_rights(int descriptor, const char *path) {
    struct stat old;
    if (stat(path, &old) != 0) {
        return;
    }
    if (fchown(descriptor, old.st_uid, old.st_gid) != 0) {
        errno = 0;
    }
    fchmod(descriptor, old.st_mode & MODE_BITS);
}

#endif

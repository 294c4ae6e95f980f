// Usage: editor PARSUNA
// Starts the language server on a pipe of Windows, passes its own input on, and ends with that.
// The server inherits both ends of the pipe, so it sees no end of its input.
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <stdio.h>

int main(int count, char **words) {
    int ends[2];
    _setmode(0, _O_BINARY);
    int input = _dup(0);
    if (count != 2 || _pipe(ends, BUFSIZ, _O_BINARY) != 0 || _dup2(ends[0], 0) != 0) {
        return 2;
    }
    char id[32];
    snprintf(id, sizeof id, "%d", _getpid());
    _spawnl(_P_NOWAIT, words[1], "parsuna", "lsp", "--clientProcessId", id, NULL);
    for (char byte; _read(input, &byte, 1) == 1;) {
        _write(ends[1], &byte, 1);
    }
    return 0;
}

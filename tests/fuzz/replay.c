// Runs a fuzz target on the files that are named, with no need for libFuzzer.
#include "tests/fuzz/target.h"
#include "tests/harness/expect.h"

static void replay(const char *path) {
    FILE *file = fopen(path, "rb");
    EXPECT(file && fseek(file, 0, SEEK_END) == 0);
    size_t size = (size_t)ftell(file);
    uint8_t *data = malloc(size + !size);
    EXPECT(data && fseek(file, 0, SEEK_SET) == 0);
    EXPECT(fread(data, 1, size, file) == size && fclose(file) == 0);
    fprintf(stderr, "replaying %s\n", path);
    LLVMFuzzerTestOneInput(data, size);
    free(data);
}

int main(int count, char **arguments) {
    EXPECT(count > 1);
    for (int i = 1; i < count; i++) {
        replay(arguments[i]);
    }
    return 0;
}

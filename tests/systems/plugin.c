// A plug-in for Windows. It prints its arguments and the length of the model, and fails.
#include <stdio.h>

int main(int count, char **words) {
    int length = 0;
    while (getchar() != EOF) {
        length++;
    }
    printf("%d", length);
    for (int i = 1; i < count; i++) {
        printf("|%s", words[i]);
    }
    return 1;
}

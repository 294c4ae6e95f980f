// The program of an outside project: prints the kinds of the tokens in its argument.
#include <stdio.h>
#include <string.h>

#include "sum.h"

int main(int argc, char **argv) {
    const char *input = argv[argc - 1];
    sum_Parser *parser = sum_parser_new_sum_from_string(input, strlen(input));
    sum_Event event;
    while (sum_next(parser, &event)) {
        if (event.tag == SUM_EV_TOKEN && event.token.kind != SUM_LEX_ERROR) {
            puts(sum_token_kind_name(event.token.kind));
        }
    }
    sum_parser_free(parser);
    return 0;
}

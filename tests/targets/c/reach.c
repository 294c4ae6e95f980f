// Prints how many bytes of its standard input the fast path takes with no step of the engine.
#include <stdio.h>

#include "psn.c" // NOLINT(bugprone-suspicious-include): the fast path is private to it.

static void run_alone(psn_Parser *parser) {
    Engine *engine = &parser->engine;
    engine_start(engine);
    for (uint64_t before = UINT64_MAX; engine->machine.output.end != before;) {
        before = engine->machine.output.end;
        run_fast_path(parser);
        parser->batch.end = engine_end_batch(engine) + 1;
        retire_batch(parser);
    }
}

int main(void) {
    static char text[1 << 20];
    size_t length = fread(text, 1, sizeof text, stdin);
    psn_Parser *parser = psn_parser_new_file_from_string(text, length);
    run_alone(parser);
    printf("%llu\n", (unsigned long long)parser->engine.machine.output.end);
    psn_parser_free(parser);
    return 0;
}

// One run of parsuna, from its words to its exit status.
#ifndef PARSUNA_CLI_MAIN_H
#define PARSUNA_CLI_MAIN_H

// A SystemMain, whose context is a Call with an arena. If that has tables already, it uses them,
// whatever GRAMMAR the words name.
int main_run(void *call, char **words);

#endif

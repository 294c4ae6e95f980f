# The grammars that parsuna itself is built from. NAME=FILE gives stage 2 "generated/NAME.h".
meta_grammar = meta=grammar/parsuna.parsuna
own_grammars = $(meta_grammar)
own_grammar_files = grammar/parsuna.parsuna
own_parser_sources = bootstrap/by-stage1/generated/meta.c

own_grammars += json=grammar/examples/json.parsuna
own_grammar_files += grammar/examples/json.parsuna
own_parser_sources += bootstrap/by-stage1/generated/json.c

own_grammars += notation=grammar/notation.parsuna
own_grammar_files += grammar/notation.parsuna
own_parser_sources += bootstrap/by-stage1/generated/notation.c

own_grammars += subset=grammar/subset.parsuna
own_grammar_files += grammar/subset.parsuna
own_parser_sources += bootstrap/by-stage1/generated/subset.c

own_grammars += g4=grammar/antlr.parsuna
own_grammar_files += grammar/antlr.parsuna
own_parser_sources += bootstrap/by-stage1/generated/g4.c

examplesdir = $(docdir)/examples
examples_DATA =
examples_DATA += grammar/examples/c11.parsuna
examples_DATA += grammar/examples/calc.parsuna
examples_DATA += grammar/examples/go.parsuna
examples_DATA += grammar/examples/javascript.parsuna
examples_DATA += grammar/examples/json.parsuna
examples_DATA += grammar/examples/lua.parsuna
examples_DATA += grammar/examples/lua_precedence.parsuna
examples_DATA += grammar/examples/python.parsuna
examples_DATA += grammar/examples/sql.parsuna
examples_DATA += grammar/examples/template.parsuna
examples_DATA += grammar/examples/toml.parsuna
examples_DATA += grammar/examples/xml.parsuna

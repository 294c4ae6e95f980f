#include "tools/antlr/advice.h"

#include <ctype.h>
#include <string.h>

#include "base/span.h"

// The first entry of its role is taken that has one of its clues in the code, or has no clues.
typedef struct Advice {
    CodeRole role;
    const char *clues; // In lower case, with `|` between them.
    const char *help;
} Advice;

static const char layout_help[] =
    "for blocks by indentation write `@layout(NEWLINE, INDENT, DEDENT, \"(\" \")\");` with all the "
    "pairs of brackets, in place of the tokens INDENT and DEDENT; NEWLINE is then just a line end, "
    "which a later skip token must match too";

static const Advice advice[] = {
    {CODE_RULE_PREDICATE, "lineterminator|newline|linebreak|sameline|getline|.line",
     "write `@newline` where a line must end before the next token, and `@sameline` where none "
     "may"},
    {CODE_RULE_PREDICATE, "adjacent|nospace|nowhitespace|nextgt|nextlt|index",
     "write `@adjacent` between tokens that must touch, as in `\">\" @adjacent \">\"`"},
    {CODE_RULE_PREDICATE, "gettext|.text|equal|(\"|('|keyword",
     "to test for a word, write it in the rule as a literal, and keep it usable as a name with "
     "`@soft(\"word\")` before the token for names"},
    {CODE_RULE_PREDICATE, "la(|lt(|ahead|next|brace|bracket|paren",
     "write `(?=x)` where the next tokens must be `x`, and `(?!x)` where they must not, as in "
     "`(?!\"{\" | \"function\")`"},
    {CODE_RULE_PREDICATE, "not|cannot",
     "write `(?!x)` where the next tokens must not be `x`; the order of the alternatives may "
     "settle it already"},
    {CODE_RULE_PREDICATE,
     "isversion|version>|version<|version |serverversion|dialect|mode|enable|strict|allow|support",
     "it seems to test a setting: keep the alternatives of the dialect that you parse, and remove "
     "the others"},
    {CODE_RULE_PREDICATE, NULL,
     "`(?=x)`, `(?!x)`, `@newline`, `@sameline` and `@adjacent` test the next tokens; a test of "
     "declared names, or of what was parsed before, belongs in a pass over the tree, and without "
     "it the first alternative that fits wins"},
    {CODE_RULE_ACTION, "mode",
     "only tokens change modes: give `-> push(mode)` or `-> pop` to one, or mark the token that is "
     "wanted here `@contextual`"},
    {CODE_RULE_ACTION, NULL, "do this in a pass over the events or the tree"},

    {CODE_TOKEN_PREDICATE, "regex|division",
     "mark the token `@contextual`: it is then matched only where the parser can take it, and not "
     "the ordinary token"},
    {CODE_TOKEN_PREDICATE, "indent|opened", layout_help},
    {CODE_TOKEN_PREDICATE, "template|interpol|depth|nest|level",
     "let modes count the brackets: `-> push(default)` on each token that opens one, and `-> pop` "
     "on the one that closes it; then remove this token if that one matches the same text"},
    {CODE_TOKEN_PREDICATE, "heredoc|delimiter|tag",
     "capture the opening text with `name:x`, and match it again with `$name`"},
    {CODE_TOKEN_PREDICATE, "startoffile|startofinput|sof|bof",
     "a token that may only begin the input can be `@contextual`, and first in the start rule; "
     "`@layout` needs no token for the first line's indentation"},
    {CODE_TOKEN_PREDICATE, "la(-|last|prev|column|positioninline|startofline|bol",
     "write `@after(A, B)` before a token that may only follow those"},
    {CODE_TOKEN_PREDICATE, "la(|ahead|next|follow|peek",
     "write `(?!x)` in the pattern where `x` must not come next, and `(?!(?!x))` where it must"},
    {CODE_TOKEN_PREDICATE, "identifierstart|identifierpart|isletter|isdigit|unicode",
     "write the class of characters as a property, such as `\\p{XID_Start}` or `\\p{L}`"},
    {CODE_TOKEN_PREDICATE, "version|dialect|mode|enable|strict|allow|support",
     "it seems to test a setting: keep the token if your dialect has it, and else remove it; "
     "`@soft(WORD)` before the token for names lets a keyword be a name too"},
    {CODE_TOKEN_PREDICATE, NULL,
     "`(?!x)` tests the next characters, as in `DIGITS '.' (?!'.')`; `@after(A, B)` tests the "
     "latest token, and `@contextual` what the parser can take; where none fits, let the rules "
     "accept this token there too"},

    {CODE_TOKEN_ACTION, "indent|newline", layout_help},
    {CODE_TOKEN_ACTION, "skip|channel|hidden", "write `-> skip`"},
    {CODE_TOKEN_ACTION, "type",
     "write `-> kind(NAME)`, with a token for each kind that it may get"},
    {CODE_TOKEN_ACTION, "heredoc|delimiter|tag",
     "capture the opening text with `name:x`, and match it again with `$name`"},
    {CODE_TOKEN_ACTION, "mode", "write `-> push(mode)`, `-> pop` or `-> mode(mode)`"},
    {CODE_TOKEN_ACTION, "brace|paren|template|depth|nest|level|open|close",
     "to count brackets for a template, write `-> push(default)` on the opening one and `-> pop` "
     "on the closing one; `@layout` counts its brackets by itself"},
    {CODE_TOKEN_ACTION, NULL,
     "the actions are `skip`, `more`, `kind`, `push`, `pop` and `mode`; a token's text is never "
     "changed, so do that where you read it"},
};

static bool has_clue_at(Span code, const char *clue, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (i >= span_length(code) || tolower((unsigned char)span_bytes(code)[i]) != clue[i]) {
            return false;
        }
    }
    return true;
}

static bool has_any_clue(Span code, const char *clues) {
    for (const char *clue = clues; *clue; clue += strspn(clue, "|")) {
        size_t length = strcspn(clue, "|");
        for (Span rest = code; rest.start < rest.end; rest.start++) {
            if (has_clue_at(rest, clue, length)) {
                return true;
            }
        }
        clue += length;
    }
    return false;
}

const char *advice_for_code(CodeRole role, Span code) {
    const Advice *entry = advice;
    while (entry->role != role || (entry->clues && !has_any_clue(code, entry->clues))) {
        entry++;
    }
    return entry->help;
}

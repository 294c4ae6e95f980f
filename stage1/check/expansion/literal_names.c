#include "check/expansion/literal_names.h"

#include "base/ascii.h"
#include "base/text.h"

static const char *const sign_names[128] = {
    ['\t'] = "TAB",       ['\n'] = "LINE_FEED", ['\r'] = "CARRIAGE_RETURN",
    [' '] = "BLANK",      ['!'] = "BANG",       ['"'] = "DOUBLE_QUOTE",
    ['#'] = "HASH",       ['$'] = "DOLLAR",     ['%'] = "PERCENT",
    ['&'] = "AMPERSAND",  ['\''] = "QUOTE",     ['('] = "LPAREN",
    [')'] = "RPAREN",     ['*'] = "STAR",       ['+'] = "PLUS",
    [','] = "COMMA",      ['-'] = "MINUS",      ['.'] = "DOT",
    ['/'] = "SLASH",      [':'] = "COLON",      [';'] = "SEMICOLON",
    ['<'] = "LESS",       ['='] = "EQUALS",     ['>'] = "GREATER",
    ['?'] = "QUESTION",   ['@'] = "AT",         ['['] = "LBRACKET",
    ['\\'] = "BACKSLASH", [']'] = "RBRACKET",   ['^'] = "CARET",
    ['_'] = "UNDERSCORE", ['`'] = "BACKTICK",   ['{'] = "LBRACE",
    ['|'] = "BAR",        ['}'] = "RBRACE",     ['~'] = "TILDE",
};

static bool has_any(Numbers text, bool (*is_wanted)(uint32_t)) {
    for (size_t i = 0; i < text.count; i++) {
        if (is_wanted(text.items[i])) {
            return true;
        }
    }
    return false;
}

// An underscore between two letters or digits is a part of their word.
static bool is_in_word(Numbers text, size_t index) {
    if (text.items[index] == '_' && index > 0 && index + 1 < text.count) {
        return ascii_is_alphanumeric(text.items[index - 1]) &&
               ascii_is_alphanumeric(text.items[index + 1]);
    }
    return ascii_is_alphanumeric(text.items[index]);
}

static void add_sign(Text *name, uint32_t codepoint) {
    if (codepoint < COUNT_OF(sign_names) && sign_names[codepoint]) {
        text_add(name, sign_names[codepoint]);
    } else {
        text_add_format(name, "U%04X", (unsigned)codepoint);
    }
}

// Texts that differ only in case get different names: `KW_NULL`, `KW_Null`, `KW_NULL_UPPER`.
const char *literal_name(Arena *arena, const Expr *literal) {
    Numbers text = literal->codepoints;
    bool keeps_case = !literal->ignores_case && has_any(text, ascii_is_upper);
    Text name = {.arena = arena};
    text_add(&name, is_in_word(text, 0) ? "KW" : "");
    for (size_t i = 0; i < text.count; i++) {
        uint32_t codepoint = text.items[i];
        bool goes_on = i > 0 && is_in_word(text, i - 1) && is_in_word(text, i);
        text_add(&name, name.length > 0 && !goes_on ? "_" : "");
        if (!is_in_word(text, i)) {
            add_sign(&name, codepoint);
        } else {
            text_add_codepoint(&name, keeps_case ? codepoint : ascii_to_upper(codepoint));
        }
    }
    text_add(&name, keeps_case && !has_any(text, ascii_is_lower) ? "_UPPER" : "");
    return text_string(&name);
}

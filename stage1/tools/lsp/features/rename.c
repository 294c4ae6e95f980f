// Renames a rule, a token, a label or a mode, unless that would change what the grammar means.
#include <string.h>

#include "base/ascii.h"
#include "tools/lsp/features/features.h"
#include "tools/lsp/related.h"

static bool is_reserved(const Word *word) {
    return (word->role == ROLE_MODE && strcmp(word->text, "default") == 0) ||
           (word->role == ROLE_TOKEN && strcmp(word->text, "EOF") == 0);
}

static bool can_be_renamed(const Request *request) {
    return request_is_on_name(request) && !is_reserved(request->word);
}

Value *lsp_prepare_rename(Request *request) {
    return can_be_renamed(request) ? file_range(request->arena, request->file, request->word->span)
                                   : NULL;
}

// The role that the text would have in a body; ROLE_OTHER unless it is just one name.
static Role role_of_name(Arena *arena, const Value *text) {
    Words words = words_read(arena, &(Source){.text = text->text, .length = text->length});
    bool is_name = words.count == 1 && word_is_name(&words.items[0]) &&
                   strlen(words.items[0].text) == text->length;
    return is_name ? words.items[0].role : ROLE_OTHER;
}

static bool is_declared_name(const Word *word) {
    return word->role == ROLE_RULE || word->role == ROLE_TOKEN;
}

// NULL if the spelling is fine.
static const char *spelling_fault(Arena *arena, const Word *renamed, const Value *text) {
    Role role = role_of_name(arena, text);
    if (role == ROLE_OTHER) {
        return "a name is a letter, which may follow one `_`, and then letters, digits or `_`";
    }
    if (is_declared_name(renamed) && !renamed->scope && role != renamed->role) {
        return role == ROLE_RULE ? "a token's name begins with a capital"
                                 : "a rule's name begins with a lower-case letter";
    }
    return is_reserved(renamed) ? "that name is reserved" : NULL;
}

static bool differ_at_most_in_initial_case(const char *first, const char *second) {
    size_t initial = first[0] == '_';
    return strncmp(first, second, initial) == 0 &&
           ascii_to_lower(first[initial]) == ascii_to_lower(second[initial]) &&
           strcmp(first + initial + 1, second + initial + 1) == 0;
}

// Labels may be merged. So may an undefined name with a declared one: that mends a slip.
static bool conflicts_with(const Word *word, const Word *renamed) {
    if (word_is_parameter(word) && renamed->scope && word->scope != renamed->scope) {
        return false;
    }
    if (is_declared_name(renamed)) {
        return word->declares && is_declared_name(word) &&
               differ_at_most_in_initial_case(renamed->text, word->text);
    }
    return word->declares && word_is_same_name(word, renamed);
}

static const Word *find_rival(const RelatedFiles *related, const Word *old, const Word *renamed) {
    const Word *rival = NULL;
    bool is_declared = false;
    for (size_t i = 0; i < related->files.count; i++) {
        Words words = related->files.items[i]->words;
        for (const Word *word = words.items; word != words.items + words.count; word++) {
            if (word_is_same_name(word, old)) {
                is_declared |= word->declares;
            } else if (conflicts_with(word, renamed)) {
                rival = word;
            }
        }
    }
    return is_declared ? rival : NULL;
}

static void add_edits(Value *changes, const File *file, const Word *old, const char *name) {
    Arena *arena = changes->arena;
    Value *edits = value_array(arena);
    for (size_t i = 0; i < file->words.count; i++) {
        const Word *word = &file->words.items[i];
        if (word_is_same_name(word, old)) {
            value_push(edits, file_text_edit(arena, file, word->span, value_string(arena, name)));
        }
    }
    if (value_count(edits) > 0) {
        value_set(changes, string_copy(arena, file->uri, strlen(file->uri)), edits);
    }
}

static Value *rename_within(Request *request, const RelatedFiles *related, const Word *renamed) {
    const Word *rival = find_rival(related, request->word, renamed);
    if (rival) {
        return request_fail(request, RPC_REQUEST_FAILED,
                            "cannot rename to `%s`: `%s` is declared in %s", renamed->text,
                            rival->text, rival->span.source->path);
    }
    Value *edit = value_object(request->arena);
    Value *changes = value_set(edit, "changes", value_object(request->arena));
    for (size_t i = 0; i < related->files.count; i++) {
        add_edits(changes, related->files.items[i], request->word, renamed->text);
    }
    return edit;
}

Value *lsp_rename(Request *request) {
    const Value *name = value_get(request->params, "newName");
    if (!value_is(name, VALUE_STRING)) {
        return request_fail(request, RPC_INVALID_PARAMS, "`newName` must be a string");
    }
    if (!can_be_renamed(request)) {
        return request_fail(request, RPC_REQUEST_FAILED, "there is nothing to rename here");
    }
    Word renamed = {.text = name->text, .role = request->word->role, .scope = request->word->scope};
    const char *fault = spelling_fault(request->arena, &renamed, name);
    if (fault) {
        return request_fail(request, RPC_REQUEST_FAILED, "cannot rename to `%s`: %s", name->text,
                            fault);
    }
    RelatedFiles related = related_files_find(request);
    Value *edit = rename_within(request, &related, &renamed);
    related_files_free(&related);
    return edit;
}

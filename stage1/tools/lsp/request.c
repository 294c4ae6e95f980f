#include "tools/lsp/request.h"

#include "tools/lsp/positions.h"

Value *request_fail(Request *request, RpcCode code, const char *format, ...) {
    va_list values;
    va_start(values, format);
    request->error = (RpcError){code, string_vformat(request->arena, format, values)};
    va_end(values);
    return NULL;
}

static bool find_document(Request *request) {
    const char *uri = value_as_string(value_get(value_get(request->params, "textDocument"), "uri"));
    request->document = uri ? documents_with_uri(request->server->workspace.documents, uri) : NULL;
    if (!uri) {
        request_fail(request, RPC_INVALID_PARAMS, "`textDocument.uri` must be a string");
    } else if (!request->document) {
        request_fail(request, RPC_INVALID_PARAMS, "`%s` is not open", uri);
    }
    return request->document != NULL;
}

static bool find_file(Request *request) {
    request->unit = workspace_unit(&request->server->workspace, request->document);
    if (!request->unit) {
        request_fail(request, RPC_REQUEST_FAILED, "the document's text cannot be decoded");
        return false;
    }
    request->file = unit_file(request->unit, request->document->identity);
    return true;
}

static bool find_position(Request *request) {
    const File *file = request->file;
    size_t offset = 0;
    if (!positions_read(file->locator, value_get(request->params, "position"), &offset)) {
        request_fail(request, RPC_INVALID_PARAMS, "`position` must have a line and a character");
        return false;
    }
    request->offset = offset > file->mark_length ? offset - file->mark_length : 0;
    request->word = words_at(file->words, request->offset);
    return true;
}

bool request_find_subject(Request *request, Subject subject) {
    return (subject < SUBJECT_DOCUMENT || find_document(request)) &&
           (subject < SUBJECT_FILE || find_file(request)) &&
           (subject < SUBJECT_POSITION || find_position(request));
}

bool request_is_on_name(const Request *request) {
    return request->word && word_is_name(request->word);
}

#include <string.h>

#include "base/encoding.h"
#include "unit.h"

#define DECODE(bytes, fault) decode(bytes, sizeof(bytes) - 1, fault)

static const Source *decode(const char *bytes, size_t length, const char **fault) {
    Text text = {.arena = unit_arena()};
    text_add_bytes(&text, bytes, length);
    return encoding_decode("file", &text, fault);
}

static void assert_round_trip(const char *bytes, size_t length, Encoding encoding) {
    const Source *source = decode(bytes, length, NULL);
    ck_assert_str_eq(source->text, "aé😀");
    ck_assert_uint_eq(source->length, strlen("aé😀"));
    ck_assert_int_eq(source->encoding, encoding);
    Text saved = {.arena = unit_arena()};
    encoding_encode(&saved, encoding, source->text, source->length);
    ck_assert_uint_eq(saved.length, length);
    ck_assert_mem_eq(saved.bytes, bytes, length);
}

START_TEST(each_encoding_goes_there_and_back) {
    assert_round_trip("aé😀", 7, ENCODING_UTF8);
    assert_round_trip("\357\273\277aé😀", 10, ENCODING_UTF8_MARKED);
    assert_round_trip("\377\376a\0\351\0\x3D\xD8\x00\xDE", 10, ENCODING_UTF16_LITTLE);
    assert_round_trip("\376\377\0a\0\351\xD8\x3D\xDE\x00", 10, ENCODING_UTF16_BIG);
}
END_TEST

START_TEST(what_cannot_be_converted_is_named) {
    const char *fault = NULL;
    ck_assert_ptr_null(DECODE("\377\376\0\0a\0\0\0", &fault));
    ck_assert_ptr_nonnull(strstr(fault, "UTF-32"));
    ck_assert_ptr_null(DECODE("\377\376a\0b", &fault));
    ck_assert_ptr_nonnull(strstr(fault, "half a character"));
    ck_assert_ptr_null(DECODE("\377\376\x80\xDC", &fault));
}
END_TEST

START_TEST(unmarked_wide_text_is_suspect) {
    ck_assert_ptr_nonnull(strstr(encoding_suspicion(DECODE("a\0b\0c\0d\0", NULL)), "UTF-16"));
    ck_assert_ptr_nonnull(strstr(encoding_suspicion(DECODE("\0a\0b\0c\0d", NULL)), "UTF-16"));
    ck_assert_ptr_nonnull(strstr(encoding_suspicion(DECODE("a\0\0\0b\0\0\0", NULL)), "UTF-32"));
    ck_assert_ptr_null(encoding_suspicion(DECODE("one \0 in a text", NULL)));
    ck_assert_ptr_null(encoding_suspicion(DECODE("", NULL)));
}
END_TEST

UNIT_MAIN(each_encoding_goes_there_and_back, what_cannot_be_converted_is_named,
          unmarked_wide_text_is_suspect)

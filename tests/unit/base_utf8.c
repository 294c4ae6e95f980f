#include <string.h>

#include "base/utf8.h"
#include "unit.h"

static bool survives_a_round_trip(uint32_t codepoint) {
    char bytes[UTF8_MAX_LENGTH];
    uint32_t decoded = 0;
    size_t length = utf8_encode(codepoint, bytes);
    return utf8_decode(bytes, length, &decoded) == length && decoded == codepoint;
}

START_TEST(scalars_and_stray_bytes_round_trip) {
    for (uint32_t codepoint = 0; codepoint <= UTF8_MAX_CODEPOINT; codepoint++) {
        bool is_surrogate = codepoint >= 0xD800 && codepoint <= 0xDFFF;
        if ((!is_surrogate || utf8_is_stray(codepoint)) && !survives_a_round_trip(codepoint)) {
            ck_abort_msg("U+%04X changed", codepoint);
        }
    }
}
END_TEST

START_TEST(encoding_is_the_standard_one) {
    char bytes[UTF8_MAX_LENGTH];
    ck_assert_uint_eq(utf8_encode(0x1F600, bytes), 4);
    ck_assert_mem_eq(bytes, "\xF0\x9F\x98\x80", 4);
}
END_TEST

START_TEST(a_bad_sequence_gives_up_one_byte) {
    const char *const sequences[] = {
        "\x80", "\xC0\x80", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\xC3x",
    };
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        uint32_t codepoint = 0;
        ck_assert_uint_eq(utf8_decode(sequences[i], strlen(sequences[i]), &codepoint), 1);
        ck_assert_uint_eq(codepoint, UTF8_STRAY_BASE + (unsigned char)sequences[i][0]);
    }
}
END_TEST

UNIT_MAIN(scalars_and_stray_bytes_round_trip, encoding_is_the_standard_one,
          a_bad_sequence_gives_up_one_byte)

#include "lexer/dfa/alphabet.h"

#include "base/bitset.h"
#include "base/utf8.h"
#include "lexer/dfa/partition.h"
#include "lexer/tables.h"

bool alphabet_set_has(const Alphabet *alphabet, uint32_t set, uint32_t char_class) {
    return numbers_rising_have(alphabet->classes[set], char_class);
}

// For each set, the first token that takes from it; 0 for a set that is only a part of others.
static Numbers find_users(Arena *arena, const Nfa *nfa) {
    Numbers users = numbers_zeroed(arena, nfa->sets.members.keys.count);
    for (size_t i = nfa->nodes.count; i-- > 0;) {
        if (nfa->nodes.items[i].kind == NODE_TAKE) {
            users.items[nfa->nodes.items[i].other] = nfa->nodes.items[i].token;
        }
    }
    return users;
}

static Numbers cut_intervals(Arena *arena, const Sets *sets, Numbers users) {
    Bitset cuts = bitset_new(arena, UTF8_MAX_CODEPOINT + 2);
    bitset_add(cuts, 0);
    bitset_add(cuts, DFA_ASCII_COUNT);
    for (uint32_t set = 0; set < users.count; set++) {
        Charset members = sets_members(sets, set);
        for (size_t i = 0; users.items[set] && i < members.count; i++) {
            bitset_add(cuts, members.items[i].first);
            bitset_add(cuts, members.items[i].last + 1);
        }
    }
    bitset_remove(cuts, UTF8_MAX_CODEPOINT + 1);
    Numbers starts = {0};
    BITSET_EACH(start, cuts) {
        numbers_push(arena, &starts, start);
    }
    return starts;
}

static Numbers intervals_in(Arena *arena, Numbers starts, Charset members) {
    Numbers intervals = {0};
    for (size_t i = 0; i < members.count; i++) {
        size_t interval = numbers_floor_index(starts, members.items[i].first);
        while (interval < starts.count && starts.items[interval] <= members.items[i].last) {
            numbers_push(arena, &intervals, interval++);
        }
    }
    return intervals;
}

// Turns a list of intervals into that of their classes, in place.
static void keep_classes(Numbers *list, const Partition *partition) {
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        uint32_t char_class = partition->block.items[list->items[i]];
        if (partition_members(partition, char_class).items[0] == list->items[i]) {
            list->items[count++] = char_class;
        }
    }
    list->count = count;
    numbers_sort(list);
}

uint32_t alphabet_build(Arena *arena, const Nfa *nfa, Alphabet *alphabet) {
    Numbers users = find_users(arena, nfa);
    Numbers starts = cut_intervals(arena, &nfa->sets, users);
    Numbers *lists = ARENA_ARRAY(arena, Numbers, users.count);
    Partition partition = partition_new(arena, starts.count);
    size_t work = 0;
    for (uint32_t set = 0; set < users.count; set++) {
        if (users.items[set]) {
            lists[set] = intervals_in(arena, starts, sets_members(&nfa->sets, set));
            partition_refine(&partition, lists[set]);
            work += lists[set].count;
        }
        if (work > ALPHABET_MAX_WORK) {
            return users.items[set];
        }
    }
    for (uint32_t set = 0; set < users.count; set++) {
        keep_classes(&lists[set], &partition);
    }
    *alphabet = (Alphabet){(uint32_t)partition.blocks.count + 1, starts, partition.block, lists};
    return 0;
}

// What must not depend on the C library or on the width of size_t.
#include "core/base/order.h"
#include "core/base/random.h"
#include "core/base/sort.h"
#include "core/base/vec.h"
#include "tests/unit/harness.h"

typedef struct {
    uint32_t key, arrival;
} Keyed;

static int compare_keys(const void *left, const void *right) {
    const Keyed *a = left, *b = right;
    return ORDER_OF(a->key, b->key);
}

TEST(equal_items_keep_their_order_when_sorted) {
    Random random = {1};
    for (uint32_t count = 0; count < 200; count++) {
        Vec(Keyed) keyed = {0};
        for (uint32_t i = 0; i < count; i++)
            VEC_PUSH(&keyed, (Keyed){random_below(&random, 5), i});
        VEC_SORT(&keyed, compare_keys);
        for (uint32_t i = 1; i < count; i++) {
            Keyed a = keyed.items[i - 1], b = keyed.items[i];
            EXPECT(a.key < b.key || (a.key == b.key && a.arrival < b.arrival));
        }
        VEC_FREE(&keyed);
    }
}

TEST(binary_search_finds_every_boundary) {
    for (uint32_t count = 0; count < 20; count++)
        for (uint32_t boundary = 0; boundary <= count; boundary++)
            EXPECT_EQUAL(COUNT_WHILE(i, count, i < boundary), boundary);
    EXPECT_EQUAL(COUNT_WHILE(i, UINT32_MAX, i < UINT32_MAX - 1), UINT32_MAX - 1);
}

TEST(the_size_of_an_array_does_not_wrap_around) {
    EXPECT_EQUAL(array_size(3, 8), 24);
    EXPECT_EQUAL(array_size(SIZE_MAX / 8 + 2, 8), PTRDIFF_MAX);
    EXPECT_EQUAL(array_size(SIZE_MAX, 1), PTRDIFF_MAX);
}

#include "core/base/sort.h"

#include "core/base/random.h"
#include "core/base/vec.h"
#include "tests/unit/harness.h"

typedef struct {
    uint32_t key, arrival;
} Item;

static int compare_keys(const void *left, const void *right) {
    const Item *a = left, *b = right;
    return (a->key > b->key) - (a->key < b->key);
}

TEST(sorting_keeps_equal_items_in_their_order) {
    Random random = {1};
    for (uint32_t count = 0; count < 200; count++) {
        Vec(Item) items = {0};
        for (uint32_t i = 0; i < count; i++)
            VEC_PUSH(&items, (Item){random_below(&random, 5), i});
        VEC_SORT(&items, compare_keys);
        for (uint32_t i = 1; i < count; i++) {
            Item before = items.items[i - 1], item = items.items[i];
            EXPECT(before.key < item.key ||
                   (before.key == item.key && before.arrival < item.arrival));
        }
        VEC_FREE(&items);
    }
}

#include "core/formats/logs/xes_case.h"

#include <inttypes.h>

void xes_case_free(XesCase *gathered) {
    VEC_FREE(&gathered->events);
    VEC_FREE(&gathered->cells);
    VEC_FREE(&gathered->parts);
    VEC_FREE(&gathered->values);
    VEC_FREE(&gathered->slots);
    text_free(&gathered->texts);
    text_free(&gathered->scratch);
    text_free(&gathered->key);
}

static const Wishes *wishes_of(const XesCase *gathered) {
    return gathered->intake->task.wishes;
}

// No text is at offset 0.
static void restart(Text *texts) {
    text_truncate(texts, 0);
    text_append_char(texts, '\0');
}

static uint32_t keep(Text *texts, const char *value) {
    uint32_t offset = (uint32_t)texts->length;
    text_append_bytes(texts, value, strlen(value) + 1);
    return offset;
}

static bool has_room(XesCase *gathered, uint64_t line) {
    size_t size = gathered->texts.length + gathered->scratch.length +
                  gathered->events.count * sizeof(Event) + gathered->cells.count * sizeof(uint32_t);
    return size < LIMIT_CASE_BYTES ||
           log_fail(gathered->intake->task.fault, line, "this case is past the limit of 1 GiB");
}

void xes_case_begin(XesCase *gathered) {
    gathered->number++;
    gathered->events.count = gathered->cells.count = gathered->id = 0;
    restart(&gathered->texts);
    VEC_EXTEND_TO(&gathered->cells, wishes_of(gathered)->event_keys);
    while (gathered->slots.count < wishes_of(gathered)->keys.strings.count)
        VEC_PUSH(&gathered->slots, NO_INDEX);
}

static void keep_if_wanted(XesCase *gathered, uint32_t cells, const char *key, const char *value) {
    uint32_t number = string_table_find(&wishes_of(gathered)->keys, key, strlen(key));
    bool is_wanted = number < wishes_of(gathered)->event_keys;
    if (!is_wanted || gathered->slots.items[number] == NO_INDEX)
        intake_see_key(gathered->intake, key, is_wanted);
    if (!is_wanted)
        return;
    gathered->slots.items[number] = number;
    gathered->cells.items[cells + number] = keep(&gathered->texts, value);
}

bool xes_case_attribute(XesCase *gathered, const char *key, const char *value, uint64_t line) {
    if (strcmp(key, KEY_NAME) == 0)
        gathered->id = keep(&gathered->texts, value);
    if (wishes_of(gathered)->event_keys) {
        text_truncate(&gathered->key, 0);
        text_append(&gathered->key, CASE_PREFIX);
        text_append(&gathered->key, key);
        keep_if_wanted(gathered, 0, gathered->key.bytes, value);
    }
    return has_room(gathered, line);
}

// They may follow its events.
static void share_case_attributes(XesCase *gathered) {
    uint32_t *cells = gathered->cells.items;
    for (uint32_t key = 0; key < wishes_of(gathered)->event_keys; key++)
        for (uint32_t step = 0; cells[key] && step < gathered->events.count; step++)
            cells[gathered->events.items[step].cells + key] = cells[key];
}

bool xes_case_end(XesCase *gathered) {
    share_case_attributes(gathered);
    if (!gathered->id) {
        gathered->id = (uint32_t)gathered->texts.length;
        text_format(&gathered->texts, "#%" PRIu64, gathered->number);
    }
    Case run = {.id = gathered->texts.bytes + gathered->id,
                .events = gathered->events.items,
                .count = gathered->events.count,
                .slots = gathered->slots.items,
                .cells = gathered->cells.items,
                .texts = gathered->texts.bytes};
    return intake_deliver(gathered->intake, &run);
}

bool xes_event_begin(XesCase *gathered, uint64_t line) {
    gathered->event = (Event){NO_MOMENT, line, .cells = gathered->cells.count};
    gathered->name = gathered->transition = gathered->parts.count = 0;
    restart(&gathered->scratch);
    VEC_EXTEND_TO(&gathered->parts, gathered->intake->classifier.count);
    VEC_EXTEND_TO(&gathered->cells, gathered->event.cells + wishes_of(gathered)->event_keys);
    return has_room(gathered, line);
}

bool xes_event_attribute(XesCase *gathered, const char *key, const char *value) {
    Intake *intake = gathered->intake;
    for (uint32_t i = 0; i < intake->classifier.count; i++)
        if (strcmp(key, intake->classifier.items[i]) == 0) {
            gathered->parts.items[i] = keep(&gathered->scratch, value);
            intake_see_key(intake, key, true);
        }
    if (wishes_of(gathered)->event_keys)
        keep_if_wanted(gathered, gathered->event.cells, key, value);
    if (strcmp(key, KEY_NAME) == 0)
        gathered->name = keep(&gathered->scratch, value);
    else if (strcmp(key, KEY_LIFECYCLE) == 0)
        gathered->transition = keep(&gathered->scratch, value);
    else if (intake->task.wishes->times && strcmp(key, KEY_TIME) == 0)
        return intake_moment(intake, value, gathered->event.line, intake_date_orders(intake),
                             &gathered->event.time);
    return has_room(gathered, gathered->event.line);
}

void xes_event_end(XesCase *gathered) {
    const char *scratch = gathered->scratch.bytes;
    if (!intake_keeps(gathered->intake, scratch + gathered->transition)) {
        gathered->cells.count = gathered->event.cells;
        return;
    }
    gathered->values.count = 0;
    VEC_FOR_EACH (part, &gathered->parts)
        VEC_PUSH(&gathered->values, scratch + *part);
    if (gathered->parts.count == 0)
        VEC_PUSH(&gathered->values, scratch + gathered->name);
    gathered->event.activity =
        intake_activity(gathered->intake, gathered->values.items, gathered->values.count);
    VEC_PUSH(&gathered->events, gathered->event);
}

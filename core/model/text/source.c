#include "core/model/text/source.h"

#include "core/base/limits.h"
#include "core/base/order.h"
#include "core/base/utf8.h"
#include "core/base/vec.h"
#include "core/model/text/encoding.h"

enum { TALLY_INTERVAL = 128 };

// What a stretch of the text holds.
typedef struct {
    uint32_t characters;
    uint32_t pairs; // Characters that take two units in UTF-16.
} Tally;

struct Source {
    char *text;
    uint32_t length;
    SavedAs saved_as;
    IndexVec line_starts;
    Vec(Tally) tallies; // Of the text before each multiple of TALLY_INTERVAL; none if it is ASCII.
};

static Tally tally_add(Tally tally, const char *text, uint32_t start, uint32_t end) {
    for (uint32_t i = start; i < end; i++) {
        tally.characters += !utf8_continues(text[i]);
        tally.pairs += (uint8_t)text[i] >= 0xF0;
    }
    return tally;
}

static Tally tally_before(const Source *source, uint32_t offset) {
    if (source->tallies.count == 0)
        return (Tally){.characters = offset};
    uint32_t interval = offset / TALLY_INTERVAL;
    return tally_add(source->tallies.items[interval], source->text, interval * TALLY_INTERVAL,
                     offset);
}

static void tally_text(Source *source) {
    Tally tally = {0};
    VEC_PUSH(&source->tallies, tally);
    for (uint32_t end = TALLY_INTERVAL; end <= source->length; end += TALLY_INTERVAL) {
        tally = tally_add(tally, source->text, end - TALLY_INTERVAL, end);
        VEC_PUSH(&source->tallies, tally);
    }
}

static Source *source_new(Text *text, SavedAs saved_as) {
    Source *source = allocate_zeroed(1, sizeof *source);
    source->length = (uint32_t)text->length;
    source->text = text_take(text);
    source->saved_as = saved_as;
    VEC_PUSH(&source->line_starts, 0);
    uint8_t all_bits = 0;
    const char *bytes = source->text;
    for (uint32_t i = 0, length = source->length; i < length; i++) {
        all_bits |= (uint8_t)bytes[i];
        if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n'))
            VEC_PUSH(&source->line_starts, i + 1);
    }
    if (all_bits & 0x80)
        tally_text(source);
    return source;
}

Source *source_decode(const char *bytes, size_t length, Text *error) {
    if (length > LIMIT_FILE_BYTES) {
        text_format(error, "this file is larger than the limit of %d MiB", LIMIT_FILE_BYTES >> 20);
        return NULL;
    }
    Text text = {0};
    SavedAs saved_as;
    if (encoding_decode(bytes, length, &saved_as, &text, error))
        return source_new(&text, saved_as);
    text_free(&text);
    return NULL;
}

Source *source_from_utf8(const char *text, size_t length) {
    Text copy = {0};
    text_append_bytes(&copy, length ? text : "", length);
    return source_new(&copy, (SavedAs){ENCODING_UTF8, 0});
}

void source_delete(Source *source) {
    if (!source)
        return;
    free(source->text);
    VEC_FREE(&source->line_starts);
    VEC_FREE(&source->tallies);
    free(source);
}

const char *source_text(const Source *source) {
    return source->text;
}

uint32_t source_length(const Source *source) {
    return source->length;
}

Encoding source_encoding(const Source *source) {
    return source->saved_as.encoding;
}

bool source_encode(const Source *source, const char *text, size_t length, Text *bytes) {
    return encoding_encode(source->saved_as, text, length, bytes);
}

static uint32_t saved_size(Encoding encoding, Tally tally, uint32_t utf8_size) {
    switch (encoding) {
    case ENCODING_UTF8: return utf8_size;
    case ENCODING_WINDOWS_1252: return tally.characters;
    default: return 2 * (tally.characters + tally.pairs);
    }
}

Position source_position(const Source *source, uint32_t offset) {
    if (offset > source->length)
        offset = source->length;
    uint32_t line = source_line_of(source, offset);
    Tally before = tally_before(source, offset);
    Tally before_line = tally_before(source, source->line_starts.items[line - 1]);
    return (Position){
        .line = line,
        .column = before.characters - before_line.characters + 1,
        .offset =
            source->saved_as.mark_length + saved_size(source->saved_as.encoding, before, offset),
    };
}

uint32_t source_line_count(const Source *source) {
    return source->line_starts.count;
}

uint32_t source_line_of(const Source *source, uint32_t offset) {
    return COUNT_WHILE(line, source->line_starts.count, source->line_starts.items[line] <= offset);
}

Span source_line_span(const Source *source, uint32_t line) {
    if (line < 1 || line > source->line_starts.count)
        return (Span){source->length, source->length};
    Span span = {source->line_starts.items[line - 1], source->length};
    if (line == source->line_starts.count)
        return span;
    span.end = source->line_starts.items[line] - 1;
    if (span.end > span.start && source->text[span.end - 1] == '\r')
        span.end--;
    return span;
}

const char *source_line_ending(const Source *source) {
    const char *end = source->text + source_line_span(source, 1).end;
    if (end[0] != '\r')
        return "\n";
    return end[1] == '\n' ? "\r\n" : "\r";
}

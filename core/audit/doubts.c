#include "core/audit/doubts.h"

#include <inttypes.h>

#include "core/audit/readings.h"
#include "core/base/suggest.h"

enum { MOST_COLUMNS_NAMED = 5 };

void key_suggest(Audit *audit, const char *key, Text *text) {
    const char *of_case = arena_format(&audit->arena, CASE_PREFIX "%s", key);
    Suggestion suggestion = {.word = key};
    VEC_FOR_EACH (seen, &audit->survey.keys.strings)
        if (!string_table_has(&audit->bindings.wishes.keys, *seen))
            suggestion_consider(&suggestion, *seen);
    const char *meant = string_table_has(&audit->survey.keys, of_case) ? of_case : suggestion.best;
    if (meant)
        text_format(text, "; did you mean %s?", log_quote(meant, &audit->arena));
}

static void describe_gap(Audit *audit, uint32_t key, uint32_t step, Text *text) {
    const Case *run = audit->transcript.run;
    const char *name = audit->bindings.wishes.keys.strings.items[key];
    const char *quoted = log_quote(name, &audit->arena);
    if (!case_has_key(run, key) && !string_table_has(&audit->bindings.wishes.signals, name))
        text_format(text, "%s cannot be worked out, and no %s has that name", quoted,
                    run->is_table ? "column" : "attribute");
    else if (!run->is_table)
        text_format(text, "events of case %s have no %s", log_quote(run->id, &audit->arena),
                    quoted);
    else if (case_has_key(run, key))
        text_format(text, "%s:%" PRIu64 " has no value for %s", run->log, run->events[step].line,
                    quoted);
    else
        text_format(text, "%s has no column %s", run->log, quoted);
}

const char *doubt_describe(Audit *audit, const Score *score) {
    const Clause *clauses = audit->spec->clauses.items;
    if (reading_obstacle(&clauses[score->first_clause]))
        return reading_obstacle(&clauses[score->first_clause]);
    Marks keys = {0};
    for (uint32_t clause = score->first_clause; clause < score->end_clause; clause++)
        bindings_mark_keys(&audit->bindings, &clauses[clause], &keys);
    const IndexVec *gaps = &audit->transcript.gaps;
    Text text = {0};
    for (uint32_t key = 0; key < gaps->count && !text.length; key++)
        if (gaps->items[key] && marks_contain(&keys, key))
            describe_gap(audit, key, gaps->items[key] - 1, &text);
    if (!text.length)
        text_format(&text, "a term has no value in case %s, as after a division by 0",
                    log_quote(audit->transcript.run->id, &audit->arena));
    marks_free(&keys);
    return text_move_to(&text, &audit->arena);
}

bool columns_check(Audit *audit, const Case *table, LogFault *fault) {
    const Wishes *wishes = &audit->bindings.wishes;
    Vec(const char *) missing = {0};
    VEC_FOR_EACH (name, &wishes->signals.strings)
        if (!case_has_key(table, string_table_find(&wishes->keys, *name, strlen(*name))))
            VEC_PUSH(&missing, *name);
    if (missing.count == 0)
        return true;
    Text names = {0};
    uint32_t named = missing.count > MOST_COLUMNS_NAMED ? MOST_COLUMNS_NAMED : missing.count;
    for (uint32_t i = 0; i < named; i++) {
        text_separate(&names, i, named + (named < missing.count), "or");
        text_append(&names, log_quote(missing.items[i], &audit->arena));
    }
    if (named < missing.count)
        text_format(&names, " or %u more", missing.count - named);
    size_t bare = names.length;
    for (uint32_t i = 0; i < named && names.length == bare; i++)
        key_suggest(audit, missing.items[i], &names);
    VEC_FREE(&missing);
    return log_fail(fault, table->header_line, "this signal table has no column for %s",
                    text_move_to(&names, &audit->arena));
}

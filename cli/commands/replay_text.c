// What follows the table or the case: remarks, and a summary.
#include "cli/commands/replay.h"
#include "core/model/english/describe.h"

enum { MOST_STRANGERS_NAMED = 8, MOST_LINES_NAMED = 5 };

// Frees the words.
static void write_remark(Ink ink, const char *kind, Text *words, Style style, Text *text) {
    style_format(style, ink, text, "%s: ", kind);
    style_paragraph(style, (uint32_t)strlen(kind) + 2, text_string(words), text);
    text_free(words);
}

static void write_count(uint64_t count, const char *one, const char *many, Text *text) {
    text_append_grouped(text, count);
    text_format(text, " %s", count == 1 ? one : many);
}

static void write_misfits(const Audit *audit, Style style, Text *text) {
    Text words = {0};
    write_count(audit->declarations.violated, "case violates", "cases violate", &words);
    text_append(&words, " the declarations; the first is ");
    describe_name(audit->declarations.examples[0], &words);
    text_format(&words, ", at %s", audit->misfit);
    write_remark(INK_RED, "error", &words, style, text);
}

static void write_doubt(const Audit *audit, const char *doubt, const IndexVec *scores, Style style,
                        Text *text) {
    Text words = {0};
    uint32_t named = scores->count > MOST_LINES_NAMED ? MOST_LINES_NAMED : scores->count;
    text_append(&words, scores->count == 1 ? "line " : "lines ");
    for (uint32_t i = 0; i < named; i++) {
        text_separate(&words, i, named + (named < scores->count), "and");
        text_format(&words, "%u", score_line(audit->spec, &audit->scores.items[scores->items[i]]));
    }
    if (named < scores->count)
        text_format(&words, " and %u more", scores->count - named);
    text_format(&words, ", as %s", doubt);
    write_remark(INK_YELLOW, "undecided", &words, style, text);
}

// Constraints that are undecided for one reason share a remark.
static void write_doubts(const Audit *audit, Style style, Text *text) {
    StringTable doubts = {0};
    Vec(IndexVec) groups = {0};
    for (uint32_t index = 0; index < audit->scores.count; index++) {
        if (!audit->scores.items[index].undecided)
            continue;
        uint32_t group = string_table_add(&doubts, audit->scores.items[index].doubt);
        VEC_EXTEND_TO(&groups, group + 1);
        VEC_PUSH(&groups.items[group], index);
    }
    for (uint32_t group = 0; group < groups.count; group++) {
        write_doubt(audit, doubts.strings.items[group], &groups.items[group], style, text);
        VEC_FREE(&groups.items[group]);
    }
    VEC_FREE(&groups);
    string_table_free(&doubts);
}

// Those that are near another name come first, as they are the likely mistakes.
static void write_strangers(const StrangerVec *strangers, const char *owner, const char *other,
                            Style style, Text *text) {
    if (strangers->count == 0)
        return;
    Text words = {0};
    uint32_t named = 0, most = strangers->count > MOST_STRANGERS_NAMED ? MOST_STRANGERS_NAMED
                                                                       : strangers->count;
    text_format(&words, "only the %s has ", owner);
    for (int round = 0; round < 2; round++) {
        VEC_FOR_EACH (stranger, strangers) {
            if (named == most || (stranger->nearest == NULL) != round)
                continue;
            text_separate(&words, named++, most + (most < strangers->count), "and");
            describe_name(stranger->name, &words);
            if (stranger->nearest) {
                text_format(&words, " (the %s has ", other);
                describe_name(stranger->nearest, &words);
                text_append_char(&words, ')');
            }
        }
    }
    if (most < strangers->count)
        text_format(&words, " and %u more", strangers->count - most);
    write_remark(INK_BOLD, "note", &words, style, text);
}

static void write_remarks(const Outcome *outcome, Style style, Text *text) {
    const Audit *audit = outcome->audit;
    size_t before = text->length;
    if (audit->misfit && !audit->portrait)
        write_misfits(audit, style, text);
    write_doubts(audit, style, text);
    write_strangers(&outcome->strangers.in_spec, "specification", "log", style, text);
    write_strangers(&outcome->strangers.in_logs, "log", "specification", style, text);
    VEC_FOR_EACH (note, &audit->survey.notes.strings) {
        Text words = {0};
        text_append(&words, *note);
        write_remark(INK_BOLD, "note", &words, style, text);
    }
    text_append(text, text->length > before ? "\n" : "");
}

static void write_summary(const Audit *audit, Style style, Text *text) {
    uint32_t violated = 0;
    VEC_FOR_EACH (score, &audit->scores)
        violated += score->violated > 0;
    Text words = {0};
    text_append_grouped(&words, audit->conforming);
    text_append(&words, " of ");
    write_count(audit->cases, "case", "cases", &words);
    text_append(&words, audit->cases == 1 || audit->conforming == 1 ? " conforms" : " conform");
    if (audit->undecided) {
        text_append(&words, ", and ");
        write_count(audit->undecided, "is undecided", "are undecided", &words);
    }
    style_write(style,
                has_violations(audit) ? INK_RED
                : audit->undecided    ? INK_YELLOW
                                      : INK_GREEN,
                words.bytes, text);
    text_free(&words);
    text_append(text, " (");
    write_count(audit->events, audit->survey.has_events ? "event" : "step",
                audit->survey.has_events ? "events" : "steps", text);
    text_append(text, "); ");
    text_append_grouped(text, violated);
    text_append(text, " of ");
    write_count(audit->scores.count, "constraint", "constraints", text);
    text_append(text, " violated\n");
}

void replay_write_text(const Outcome *outcome, Style style, Text *text) {
    if (outcome->audit->portrait)
        replay_draw_case(outcome, style, text);
    else if (outcome->audit->scores.count)
        replay_write_table(outcome->audit, style, text);
    write_remarks(outcome, style, text);
    write_summary(outcome->audit, style, text);
}

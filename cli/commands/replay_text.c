#include "cli/commands/replay.h"
#include "cli/output/grid.h"
#include "core/model/english/describe.h"

enum { MOST_STRANGERS_NAMED = 8, MOST_LINES_NAMED = 5, NARROWEST_LABEL = 24, WIDEST_ID = 24 };

// Its name, or else its text on one line.
static void write_label(const Spec *spec, const Score *score, Text *label) {
    enum { LONGEST = 1000 };
    if (score->statement->name) {
        text_append(label, score->statement->name);
        return;
    }
    Span span = spec->format == FORMAT_DECL ? score->statement->span : score->statement->expr->span;
    if (spec_is_declare(spec) && spec->format != FORMAT_DECL) {
        describe_clause(spec, score->first_clause, label);
        return;
    }
    const char *text = source_text(spec->source);
    while (span.end > span.start && strchr(" \t|", text[span.end - 1]))
        span.end--;
    for (uint32_t at = span.start; at < span.end && label->length < LONGEST; at++) {
        if ((unsigned char)text[at] > ' ')
            text_append_char(label, text[at]);
        else if (label->length && label->bytes[label->length - 1] != ' ')
            text_append_char(label, ' ');
    }
}

static const char *examples_of(const Score *score, Arena *arena) {
    Text ids = {0};
    uint32_t shown = 0;
    for (; shown < score_example_count(score); shown++) {
        if (shown && ids.length + strlen(score->examples[shown]) > WIDEST_ID)
            break;
        text_format(&ids, "%s%s", shown ? ", " : "", score->examples[shown]);
    }
    text_append(&ids, shown < score->violated ? ", …" : "");
    return text_move_to(&ids, arena);
}

static void add_row(const Audit *audit, const Score *score, bool has_undecided, uint32_t room,
                    Grid *grid) {
    Text label = {0};
    write_label(audit->spec, score, &label);
    grid_add_line(grid, score_line(audit->spec, score));
    grid_add(grid, INK_PLAIN, text_string(&label), room);
    grid_add_number(grid,
                    score->violated    ? INK_RED
                    : score->undecided ? INK_PLAIN
                                       : INK_GREEN,
                    score->violated);
    if (has_undecided)
        grid_add_number(grid, score->undecided ? INK_YELLOW : INK_PLAIN, score->undecided);
    if (score->has_trigger)
        grid_add_number(grid, score->activated ? INK_PLAIN : INK_YELLOW, score->activated);
    else
        grid_add(grid, INK_PLAIN, "-", UINT32_MAX);
    grid_add(grid, INK_PLAIN, examples_of(score, &grid->arena), UINT32_MAX);
    text_free(&label);
}

static Grid grid_of(const Audit *audit, uint32_t room) {
    bool has_undecided = false;
    VEC_FOR_EACH (score, &audit->scores)
        has_undecided |= score->undecided > 0;
    Grid grid = {0};
    grid_add_column(&grid, "line", true);
    grid_add_column(&grid, "constraint", false);
    grid_add_column(&grid, "violated", true);
    if (has_undecided)
        grid_add_column(&grid, "undecided", true);
    grid_add_column(&grid, "activated", true);
    grid_add_column(&grid, "examples", false);
    VEC_FOR_EACH (score, &audit->scores)
        add_row(audit, score, has_undecided, room, &grid);
    return grid;
}

// The constraints get the width that the other columns leave.
static void write_table(const Audit *audit, Style style, Text *text) {
    Grid grid = grid_of(audit, 1);
    uint32_t taken = grid_width(&grid, grid.columns.count) - grid.columns.items[1].width;
    grid_free(&grid);
    grid = grid_of(audit,
                   style.width > taken + NARROWEST_LABEL ? style.width - taken : NARROWEST_LABEL);
    for (uint32_t row = 0; row <= audit->scores.count; row++)
        grid_write_row(&grid, row, grid.columns.count, style, text);
    text_append_char(text, '\n');
    grid_free(&grid);
}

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
        uint32_t group = table_add(&doubts, audit->scores.items[index].doubt);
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
    bool violates = audit->conforming + audit->undecided < audit->cases;
    style_write(style,
                violates           ? INK_RED
                : audit->undecided ? INK_YELLOW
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
        write_table(outcome->audit, style, text);
    write_remarks(outcome, style, text);
    write_summary(outcome->audit, style, text);
}

#include "cli/commands/diff.h"
#include "cli/output/snippet.h"
#include "core/lint/explain/timeline.h"
#include "core/model/transplant.h"

enum { MOST_BROKEN_SHOWN = 10, MOST_ROWS_SHOWN = 12, INDENT = 2 };

// Each goes between the new path and the old.
static const struct {
    Ink ink;
    const char *words;
} HEADLINES[] = {
    [SHIFT_UNKNOWN] = {INK_YELLOW, "could not be wholly compared with"},
    [SHIFT_EQUIVALENT] = {INK_GREEN, "allows the same traces as"},
    [SHIFT_STRONGER] = {INK_CYAN, "allows fewer traces than"},
    [SHIFT_WEAKER] = {INK_CYAN, "allows more traces than"},
    [SHIFT_INCOMPARABLE] = {INK_CYAN, "both loses and gains traces beside"},
};

static Snippet snippet_of(const Comparison *comparison, Side side, Ink ink, Style style,
                          Text *text) {
    return (Snippet){.path = comparison->paths[side],
                     .spec = comparison->specs[side],
                     .style = style,
                     .ink = ink,
                     .text = text};
}

static void write_broken(const Surplus *surplus, Snippet *snippet) {
    uint32_t count = surplus->broken.count;
    for (uint32_t i = 0; i < count && i < MOST_BROKEN_SHOWN; i++)
        snippet_mark(snippet, snippet->spec->clauses.items[surplus->broken.items[i]].span,
                     i ? "and this" : "the trace breaks this", true);
    if (count)
        snippet_excerpt(snippet);
    if (count > MOST_BROKEN_SHOWN)
        snippet_count_unmarked(snippet, count - MOST_BROKEN_SHOWN);
    Text words = {0};
    VEC_FOR_EACH (declaration, &surplus->broken_declarations) {
        text_truncate(&words, 0);
        text_format(&words, "in %s, %s", snippet->path, *declaration);
        snippet_footer(snippet, "breaks", words.bytes);
    }
    text_free(&words);
}

static bool ever_changes(const Trace *trace, Atom atom) {
    for (uint32_t step = 1; step < trace->length; step++)
        if (trace_holds(trace, step, atom) != trace_holds(trace, 0, atom))
            return true;
    return false;
}

// Gives `view` the atoms of what the trace breaks, and then those that change while there is room.
// Returns their numbers there by the trace's atom, with NO_INDEX for the rest.
static IndexVec choose_atoms(const Surplus *surplus, Spec *view) {
    const FormulaStore *store = surplus->joint->formulas;
    IndexVec matches = {0};
    uint32_t others = 0;
    for (Atom atom = 0; atom < atom_count(store); atom++) {
        const char *name = atom_name(store, atom);
        bool is_shown = !atom_is_hidden(store, atom) &&
                        (indices_search(&surplus->concerned, atom) ||
                         (ever_changes(surplus->trace, atom) && others++ < MOST_ROWS_SHOWN));
        VEC_PUSH(&matches, is_shown ? atom_intern(view->formulas, name, strlen(name)) : NO_INDEX);
    }
    return matches;
}

static bool is_crowded(const Surplus *surplus) {
    const Spec *joint = surplus->joint;
    uint32_t busy = 0;
    for (Atom atom = 0; atom < atom_count(joint->formulas); atom++)
        busy += !atom_is_hidden(joint->formulas, atom) && trace_mentions(surplus->trace, atom) &&
                !indices_search(&joint->alphabet.activities, atom);
    return busy > MOST_ROWS_SHOWN;
}

// In a large document, most of a trace is about parts that the edit did not touch.
static void render_trace(const Surplus *surplus, uint32_t width, Text *lines) {
    if (!is_crowded(surplus)) {
        timeline_render(surplus->joint, surplus->trace, NO_INDEX, width, lines);
        return;
    }
    Spec *view = spec_new_blank(surplus->joint);
    IndexVec matches = choose_atoms(surplus, view);
    Trace *part = trace_renumber(surplus->trace, &matches, atom_count(view->formulas));
    timeline_render(view, part, NO_INDEX, width, lines);
    text_append(lines, "(only some atoms are shown; `--format json` has them all)\n");
    trace_delete(part);
    VEC_FREE(&matches);
    spec_delete(view);
}

static void write_surplus(const Comparison *comparison, Side side, Style style, Text *text) {
    const Surplus *surplus = &comparison->difference.only[side];
    text_append_char(text, '\n');
    style_format(style, INK_BOLD, text,
                 "%s%s%s, for example:", side == SIDE_OLD ? "No longer allowed" : "Newly allowed",
                 surplus->part ? " in " : "", surplus->part ? surplus->part : "");
    text_append_char(text, '\n');
    Text lines = {0};
    render_trace(surplus, style.width - INDENT, &lines);
    style_lines("  ", text_string(&lines), text);
    text_free(&lines);
    Snippet snippet = snippet_of(comparison, other_side(side), INK_RED, style, text);
    write_broken(surplus, &snippet);
}

static void write_doubt(const Comparison *comparison, Side side, bool is_for_both, Style style,
                        Text *text) {
    Doubt doubt = comparison->difference.only[side].doubt;
    Text words = {0};
    text_format(&words, "Not known whether anything is %s: %s.",
                is_for_both        ? "allowed in only one"
                : side == SIDE_OLD ? "no longer allowed"
                                   : "newly allowed",
                doubt.reason);
    text_append_char(text, '\n');
    style_wrap(style, INK_BOLD, 0, 0, words.bytes, text);
    text_free(&words);
    if (doubt.clause == NO_INDEX)
        return;
    Snippet snippet = snippet_of(comparison, doubt.side, INK_YELLOW, style, text);
    snippet_mark(&snippet, snippet.spec->clauses.items[doubt.clause].span, NULL, true);
    snippet_excerpt(&snippet);
}

static bool is_same_doubt(Doubt a, Doubt b) {
    return a.reason && b.reason && strcmp(a.reason, b.reason) == 0 && a.clause == b.clause &&
           (a.clause == NO_INDEX || a.side == b.side);
}

void comparison_write_text(const Comparison *comparison, Style style, Text *text) {
    const Surplus *only = comparison->difference.only;
    Shift shift = difference_shift(&comparison->difference);
    style_write(style, HEADLINES[shift].ink, shift_name(shift), text);
    style_format(style, INK_PLAIN, text, ": %s %s %s", comparison->paths[SIDE_NEW],
                 HEADLINES[shift].words, comparison->paths[SIDE_OLD]);
    text_append_char(text, '\n');
    bool has_one_doubt = is_same_doubt(only[SIDE_OLD].doubt, only[SIDE_NEW].doubt);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (only[side].trace)
            write_surplus(comparison, side, style, text);
        else if (only[side].doubt.reason && !(has_one_doubt && side == SIDE_NEW))
            write_doubt(comparison, side, has_one_doubt, style, text);
        else if (only[side].answer == ANSWER_UNSAT && shift == SHIFT_UNKNOWN)
            text_append(text, side == SIDE_OLD ? "\nAll that was allowed still is.\n"
                                               : "\nNothing is newly allowed.\n");
    }
    text_append(text, comparison->notes.count ? "\n" : "");
    VEC_FOR_EACH (note, &comparison->notes) {
        style_write(style, INK_BOLD, "note: ", text);
        style_paragraph(style, strlen("note: "), *note, text);
    }
}

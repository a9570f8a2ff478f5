// Deleting from a .ltlf file, so that what is left reads as before and every comment stays.
#include "core/base/order.h"
#include "core/formats/ltlf/edits/edits.h"
#include "core/formats/ltlf/syntax/token.h"
#include "core/model/ignores.h"
#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

typedef struct {
    const Spec *spec;
    const char *text;
    Arena *arena;
    EditVec *edits;
    uint32_t first_edit; // Those before it are the caller's.
} Deletion;

static Deletion deletion_start(const Spec *spec, Arena *arena, EditVec *edits) {
    return (Deletion){spec, source_text(spec->source), arena, edits, edits->count};
}

// Neighbours on one line may both claim the blanks between them.
static void replace(Deletion *deletion, Span span, const char *text) {
    EditVec *edits = deletion->edits;
    if (edits->count > deletion->first_edit && span.start < VEC_LAST(edits).span.end)
        span.start = VEC_LAST(edits).span.end;
    VEC_PUSH(edits, (Edit){span, text});
}

// A comment keeps the blanks before it, and its line's end with the next line's indentation.
static void delete_around_comments(Deletion *deletion, Span span) {
    const Spec *spec = deletion->spec;
    Text kept = {0};
    uint32_t copied = span.start;
    for (uint32_t i = SPANS_BEFORE(&spec->comments, span.start);
         i < spec->comments.count && spec->comments.items[i].start < span.end; i++) {
        Span comment = spec->comments.items[i];
        bool has_gap = kept.length || only_blanks_before(deletion->text, span.start) ||
                       skip_blanks_back(deletion->text, 0, span.start) < span.start;
        if (only_blanks_before(deletion->text, comment.start) && !kept.length &&
            !only_blanks_before(deletion->text, span.start))
            text_append(&kept, source_line_ending(spec->source));
        else if (has_gap)
            copied = comment.start;
        uint32_t start = skip_blanks_back(deletion->text, copied, comment.start);
        copied = skip_blanks(deletion->text, comment.end, span.end);
        while (copied < span.end && is_line_end(deletion->text[copied]))
            copied = skip_blanks(deletion->text, copied + 1, span.end);
        text_append_bytes(&kept, deletion->text + start, copied - start);
    }
    replace(deletion, span, text_move_to(&kept, deletion->arena));
}

// An `ignore` comment that loses its statement is kept from the next one by an empty line.
static void delete_statement(Deletion *deletion, Span span) {
    const Source *source = deletion->spec->source;
    uint32_t length = source_length(source);
    uint32_t before = skip_blanks_back(deletion->text, 0, span.start);
    uint32_t after = skip_blanks(deletion->text, span.end, length);
    bool first_on_line = only_blanks_before(deletion->text, span.start);
    bool last_on_line = after == length || is_line_end(deletion->text[after]);
    bool ignored = ignores_cover_line(deletion->spec, span.start);
    uint32_t line = source_line_of(source, after);
    if (!last_on_line) {
        delete_around_comments(deletion, (Span){span.start, after});
        Lexer rest = lexer_of(deletion->text, after, source_line_span(source, line).end);
        if (first_on_line && ignored && token_peek(rest).kind == TOKEN_END)
            replace(deletion, (Span){rest.end, rest.end}, source_line_ending(source));
    } else if (first_on_line && !ignored) {
        delete_around_comments(deletion, (Span){before, source_line_span(source, line + 1).start});
    } else {
        delete_around_comments(deletion, (Span){before, after});
    }
}

void ltlf_delete_statement(const Spec *spec, uint32_t statement, Arena *arena, EditVec *edits) {
    Deletion deletion = deletion_start(spec, arena, edits);
    delete_statement(&deletion, spec->statements.items[statement].span);
    ltlf_keep_next_reading(spec, edits, deletion.first_edit);
}

// Deletes a run of a list's items with one separator each. A neighbour is NULL at the list's end.
static void delete_run(Deletion *deletion, const Span *previous, Span run, const Span *next) {
    if (next && (!previous || only_blanks_before(deletion->text, run.start)))
        delete_around_comments(deletion, (Span){run.start, next->start});
    else if (previous)
        delete_around_comments(deletion, (Span){previous->end, run.end});
}

void ltlf_delete_declared_name(const Spec *spec, uint32_t occurrence, Arena *arena,
                               EditVec *edits) {
    Deletion deletion = deletion_start(spec, arena, edits);
    const Occurrence *name = &spec->occurrences.items[occurrence];
    Span statement = spec->statements.items[spec->symbols.items[name->symbol].statement].span;
    bool has_previous = occurrence > 0 && span_encloses(statement, name[-1].span);
    bool has_next =
        occurrence + 1 < spec->occurrences.count && span_encloses(statement, name[1].span);
    if (has_previous || has_next)
        delete_run(&deletion, has_previous ? &name[-1].span : NULL, name->span,
                   has_next ? &name[1].span : NULL);
    else
        delete_statement(&deletion, statement);
}

// The clauses that are still to be deleted.
typedef struct {
    const uint32_t *next, *end;
} Doomed;

static Span next_doomed_span(const Spec *spec, const Doomed *doomed) {
    return spec->clauses.items[*doomed->next].span;
}

// If every clause within the span is doomed, steps over them.
static bool take_all_within(const Spec *spec, Doomed *doomed, Span span) {
    uint32_t first = ITEMS_BEFORE(&spec->clauses, span, span.start);
    uint32_t end = ITEMS_BEFORE(&spec->clauses, span, span.end);
    if ((uint32_t)(doomed->end - doomed->next) < end - first || doomed->next[0] != first ||
        doomed->next[end - first - 1] != end - 1)
        return false;
    doomed->next += end - first;
    return true;
}

static uint32_t operand_at(const Expr *expr, uint32_t offset) {
    return COUNT_WHILE(i, expr->count - 1, expr->operands[i]->outer.end <= offset);
}

// Some of the conjunction's clauses stay.
static void delete_conjuncts(Deletion *deletion, Doomed *doomed, const Expr *conjunction) {
    const Spec *spec = deletion->spec;
    const Expr *const *operands = conjunction->operands;
    while (doomed->next < doomed->end &&
           span_encloses(conjunction->span, next_doomed_span(spec, doomed))) {
        uint32_t first = operand_at(conjunction, next_doomed_span(spec, doomed).start), end = first;
        while (end < conjunction->count && take_all_within(spec, doomed, operands[end]->outer))
            end++;
        if (end == first)
            delete_conjuncts(deletion, doomed, operands[first]);
        else
            delete_run(deletion, first ? &operands[first - 1]->outer : NULL,
                       (Span){operands[first]->outer.start, operands[end - 1]->outer.end},
                       end < conjunction->count ? &operands[end]->outer : NULL);
    }
}

bool ltlf_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits) {

    Deletion deletion = deletion_start(spec, arena, edits);
    for (Doomed doomed = {clauses, clauses + count}; doomed.next < doomed.end;) {
        const Statement *statement =
            &spec->statements.items[spec->clauses.items[*doomed.next].statement];
        if (take_all_within(spec, &doomed, statement->span))
            delete_statement(&deletion, statement->span);
        else
            delete_conjuncts(&deletion, &doomed, statement->expr);
    }
    ltlf_keep_next_reading(spec, edits, deletion.first_edit);
    return true;
}

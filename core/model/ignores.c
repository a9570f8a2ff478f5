#include "core/model/ignores.h"

#include "core/model/directives.h"
#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

enum { NEARBY_IGNORES = 64 };

static bool stands_alone(const Source *source, Span comment) {
    const char *text = source_text(source);

    uint32_t after = skip_blanks(text, comment.end, source_length(source));
    return only_blanks_before(text, comment.start) &&
           (after == source_length(source) || is_line_end(text[after]));
}

// The last of the comments that stand alone on the lines from this one down.
static uint32_t last_of_stack(const Spec *spec, uint32_t index) {
    const Span *comments = spec->comments.items;
    while (index + 1 < spec->comments.count && stands_alone(spec->source, comments[index + 1]) &&
           source_line_of(spec->source, comments[index + 1].start) ==
               source_line_of(spec->source, comments[index].end) + 1)
        index++;
    return index;
}

static Span extended(Span scope, Span started) {
    if (started.start >= scope.start && started.end > scope.end)
        scope.end = started.end;
    return scope;
}

// The line, with the rest of the last clause or scenario that starts on it.
static Span scope_of_line(const Spec *spec, uint32_t line) {
    Span scope = source_line_span(spec->source, line);
    uint32_t started = ITEMS_BEFORE(&spec->clauses, span, scope.end);
    uint32_t statements = ITEMS_BEFORE(&spec->statements, span, scope.end);
    const Statement *last = statements ? &spec->statements.items[statements - 1] : NULL;
    if (last && last->kind == STATEMENT_SCENARIO)
        return extended(scope, last->span);
    return started ? extended(scope, spec->clauses.items[started - 1].span) : scope;
}

static Span scope_of_comment(const Spec *spec, uint32_t index, uint32_t *stack_end) {
    Span comment = spec->comments.items[index];
    if (!stands_alone(spec->source, comment))
        return scope_of_line(spec, source_line_of(spec->source, comment.start));
    if (*stack_end <= index)
        *stack_end = last_of_stack(spec, index);
    uint32_t last_line = source_line_of(spec->source, spec->comments.items[*stack_end].end);
    return scope_of_line(spec, last_line + 1);
}

// Whatever follows the last name is the writer's reason.
static void read_rules(Spec *spec, Directive *cursor, Span directive, Span scope) {
    bool first = true, whole_file = span_spells(cursor->text, directive, "ignore-file");
    do {
        Span word = directive_take_word(cursor);
        const char *rule = arena_string(&spec->arena, cursor->text + word.start, span_length(word));
        if (*rule || first)
            VEC_PUSH(&spec->ignores, (Ignore){rule, *rule ? word : directive, scope, whole_file});
        first = false;
    } while (directive_take(cursor, ","));
}

void ignores_read(Spec *spec) {
    const char *text = source_text(spec->source);
    Span whole_file = {0, source_length(spec->source)};
    uint32_t stack_end = 0;
    for (uint32_t i = 0; i < spec->comments.count; i++) {
        Directive cursor;
        if (!directive_open(spec, spec->comments.items[i], &cursor))
            continue;
        Span directive = directive_take_word(&cursor);
        if (span_spells(text, directive, "ignore-file"))
            read_rules(spec, &cursor, directive, whole_file);
        else if (span_spells(text, directive, "ignore"))
            read_rules(spec, &cursor, directive, scope_of_comment(spec, i, &stack_end));
    }
}

bool ignores_cover_line(const Spec *spec, uint32_t offset) {
    Span line = source_line_span(spec->source, source_line_of(spec->source, offset));
    uint32_t end = ITEMS_BEFORE(&spec->ignores, rule_span, line.end);
    // The nearest comment tells, unless it is one of the few that are about the whole file.
    for (uint32_t i = end; i > 0 && end - i < NEARBY_IGNORES; i--) {
        const Ignore *ignore = &spec->ignores.items[i - 1];
        if (!ignore->whole_file)
            return span_touches(ignore->scope, line.start);
    }
    return false;
}

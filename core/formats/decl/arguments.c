#include "core/formats/decl/arguments.h"

#include "core/base/limits.h"
#include "core/model/text/characters.h"

// Each comma that is tried costs a pass over the line.
enum { MOST_COMMAS_TRIED = 32 };

typedef struct {
    Model *model;
    const char *text;
    const DeclLine *line;
} Brackets;

static Span trimmed(const Brackets *brackets, uint32_t start, uint32_t end) {
    return trim_blanks(brackets->text, (Span){start, end});
}

static bool is_declared(const Brackets *brackets, Span span) {
    return model_declares(brackets->model, decl_name(brackets->model, span));
}

// The first comma outside braces, or the span's end.
static uint32_t find_comma(const Brackets *brackets, uint32_t at, uint32_t end) {
    for (bool braced = false; at < end && (braced || brackets->text[at] != ','); at++)
        if (brackets->text[at] == '{' || brackets->text[at] == '}')
            braced = brackets->text[at] == '{';
    return at;
}

static uint32_t count_pieces(const Brackets *brackets, Span span) {
    uint32_t count = span_length(span) > 0;
    for (uint32_t at = span.start; (at = find_comma(brackets, at, span.end)) < span.end; at++)
        count++;
    return count;
}

static bool is_set(const Brackets *brackets, Span piece) {
    const char *start = brackets->text + piece.start;
    uint32_t length = span_length(piece);
    return length >= 2 && *start == '{' && memchr(start, '}', length) == start + length - 1 &&
           !memchr(start + 1, '{', length - 1) && !is_declared(brackets, piece);
}

static Span last_word(const Brackets *brackets, Span piece) {
    Span word = piece;
    for (uint32_t at = piece.start; at < piece.end;) {
        int32_t character = character_next(brackets->text, &at, piece.end);
        if (character_is_blank(character) && !character_is_invisible(character))
            word.start = at;
    }
    return trimmed(brackets, word.start, word.end);
}

static bool is_subject(const Brackets *brackets, Span word) {
    for (uint32_t i = 0; i < brackets->line->field_count; i++) {
        Span field = brackets->line->fields[i];
        if (condition_mentions(brackets->text + field.start, span_length(field),
                               brackets->text + word.start, span_length(word)))
            return true;
    }
    return false;
}

// The `P` of `pack P`, or an empty span. Real names end in such words too, as `Release A` does.
static Span find_alias(const Brackets *brackets, Span piece) {
    Span none = {piece.end, piece.end};
    if (is_declared(brackets, piece))
        return none;
    Span word = last_word(brackets, piece);
    if (word.start == piece.start)
        return none;
    char first = brackets->text[word.start];
    bool is_initial = span_length(word) == 1 && is_capital(first);
    if (!is_declared(brackets, trimmed(brackets, piece.start, word.start))) {
        bool is_fixed_subject = is_initial && (first == 'A' || first == 'T');
        return !is_fixed_subject && is_subject(brackets, word) ? word : none;
    }
    bool expected = brackets->model->builder->spec->options.dialect == DIALECT_ALLOY;
    return expected || is_initial || is_subject(brackets, word) ? word : none;
}

static bool is_known(const Brackets *brackets, Span piece) {
    return is_set(brackets, piece) ||
           is_declared(brackets, trimmed(brackets, piece.start, find_alias(brackets, piece).start));
}

static bool add_name(const Brackets *brackets, Span span) {
    Model *model = brackets->model;
    if (!model_check_name(model, decl_name(model, span)))
        return false;
    if (brackets->text[span.start] == '?' && !is_declared(brackets, span)) {
        model_error(model, span, "queries are not supported: expected an activity in place of @");
        return false;
    }
    VEC_PUSH(&model->names, decl_name(model, span));
    return true;
}

// A member of a set ends at the next comma, unless a declared name runs on past it.
static uint32_t member_end(const Brackets *brackets, uint32_t start, uint32_t end) {
    uint32_t first = find_comma(brackets, start, end), comma = first;
    for (int tried = 0; tried < 4; tried++) {
        if (is_declared(brackets, trimmed(brackets, start, comma)))
            return comma;
        if (comma == end)
            break;
        comma = find_comma(brackets, comma + 1, end);
    }
    return first;
}

static bool add_members(const Brackets *brackets, Span set) {
    for (uint32_t at = set.start + 1, end; at < set.end; at = end + 1) {
        end = member_end(brackets, at, set.end - 1);
        if (!model_proceed(brackets->model) || !add_name(brackets, trimmed(brackets, at, end)))
            return false;
    }
    return true;
}

static bool read_piece(const Brackets *brackets, Span piece, Argument *argument) {
    *argument = (Argument){.first = brackets->model->names.count, .span = piece};
    bool read;
    if (is_set(brackets, piece)) {
        read = add_members(brackets, piece);
    } else {
        argument->alias = find_alias(brackets, piece);
        read = add_name(brackets, trimmed(brackets, piece.start, argument->alias.start));
    }
    argument->count = brackets->model->names.count - argument->first;
    return read;
}

// Takes the `, 2` off `a, 2`. A name with a count of its own, as in Existence2, takes no other.
static bool take_count(const Brackets *brackets, Span *inside, Constraint *constraint) {
    const char *text = brackets->text;
    uint32_t digits = inside->end;
    while (digits > inside->start && is_digit(text[digits - 1]))
        digits--;
    uint32_t comma = skip_blanks_back(text, inside->start, digits);
    if (digits == inside->end || comma == inside->start || text[comma - 1] != ',' ||
        !constraint->called->counted || is_digit(text[constraint->template_span.end - 1]) ||
        is_declared(brackets, *inside))
        return false;
    uint32_t count = 0;
    for (uint32_t at = digits; at < inside->end && count <= LIMIT_COUNT; at++)
        count = count * 10 + (uint32_t)(text[at] - '0');
    constraint->times = constraint->times - 1 + count;
    *inside = trimmed(brackets, inside->start, comma - 1);
    return true;
}

static bool check_pieces(const Brackets *brackets, const Constraint *constraint, Span inside) {
    Model *model = brackets->model;
    uint32_t pieces = count_pieces(brackets, inside);
    if (pieces > 1 && is_known(brackets, inside)) {
        uint32_t comma = find_comma(brackets, inside.start, inside.end);
        bool also_two = pieces == 2 && constraint->called->arity == 2 &&
                        is_known(brackets, trimmed(brackets, inside.start, comma)) &&
                        is_known(brackets, trimmed(brackets, comma + 1, inside.end));
        pieces = also_two ? 2 : 1;
    }
    Span place = span_length(inside) ? inside : brackets->line->body;
    if (model_check_arity(model, constraint, pieces, place))
        return true;
    if (pieces > constraint->called->arity)
        VEC_LAST(&model->builder->spec->errors).help =
            "a name with a comma in it must be declared on an `activity` line";
    return false;
}

// How many commas have a known name on either side, and the last of them.
static uint32_t count_splits(const Brackets *brackets, Span inside, uint32_t *split) {
    uint32_t found = 0, tried = 0;
    for (uint32_t at = inside.start; at < inside.end && tried < MOST_COMMAS_TRIED; at++) {
        if (brackets->text[at] != ',' || !model_proceed(brackets->model))
            continue;
        tried++;
        if (is_known(brackets, trimmed(brackets, inside.start, at)) &&
            is_known(brackets, trimmed(brackets, at + 1, inside.end))) {
            found++;
            *split = at;
        }
    }
    return found;
}

static bool read_pair(const Brackets *brackets, Span inside, Constraint *constraint) {
    uint32_t comma = find_comma(brackets, inside.start, inside.end);
    uint32_t splits =
        count_pieces(brackets, inside) == 2 ? 0 : count_splits(brackets, inside, &comma);
    if (splits > 1) {
        model_error(brackets->model, inside, "@ is two declared activities in more than one way")
            ->help = "rename one of the activities that have a comma";
        return false;
    }
    if (splits == 0 && !check_pieces(brackets, constraint, inside))
        return false;
    Span pieces[] = {trimmed(brackets, inside.start, comma),
                     trimmed(brackets, comma + 1, inside.end)};
    return read_piece(brackets, pieces[0], &constraint->arguments[0]) &&
           read_piece(brackets, pieces[1], &constraint->arguments[1]);
}

bool decl_read_arguments(Model *model, const DeclLine *line, Span inside, Constraint *constraint,
                         bool *has_count) {
    Brackets brackets = {model, model->builder->text, line};
    if (constraint->called->arity == 2)
        return read_pair(&brackets, inside, constraint);
    *has_count = take_count(&brackets, &inside, constraint);
    return check_pieces(&brackets, constraint, inside) &&
           read_piece(&brackets, inside, &constraint->arguments[0]);
}

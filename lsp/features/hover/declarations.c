#include "lsp/features/hover/declarations.h"

#include "core/model/english/describe.h"
#include "lsp/features/cursor.h"
#include "lsp/features/hover/reasons.h"
#include "lsp/features/names.h"

enum { MOST_USERS_NAMED = 6 };

static void describe_kind(const Spec *spec, const Symbol *symbol, Text *text) {
    if (symbol->kind == SYMBOL_ATOM)
        text_append(text, "An atom, which is true or false at each step. ");
    else if (symbol->kind == SYMBOL_ACTIVITY)
        text_format(text, "An activity: %s one happens at each step. ",
                    spec->alphabet.closed ? "exactly" : "at most");
}

// Both lists are in the order of the text.
static IndexVec statements_using(const Spec *spec, uint32_t symbol) {
    IndexVec users = {0};
    uint32_t next = 0;
    VEC_FOR_EACH (occurrence, &spec->occurrences) {
        if (occurrence->symbol != symbol || occurrence->declares)
            continue;
        while (next < spec->statements.count &&
               spec->statements.items[next].span.end < occurrence->span.end)
            next++;
        if (next < spec->statements.count &&
            span_encloses(spec->statements.items[next].span, occurrence->span))
            VEC_PUSH(&users, next);
    }
    indices_make_set(&users);
    return users;
}

static void describe_users(const Spec *spec, uint32_t symbol, Text *text) {
    IndexVec users = statements_using(spec, symbol);
    uint32_t named = users.count > MOST_USERS_NAMED ? MOST_USERS_NAMED - 1 : users.count;
    text_append(text, users.count ? "Used by " : "Nothing that was read uses it");
    for (uint32_t i = 0; i < named; i++) {
        const Statement *user = &spec->statements.items[users.items[i]];
        text_separate(text, i, users.count, "and");
        if (user->name)
            describe_name(user->name, text);
        else
            text_format(text, "line %u", source_line_of(spec->source, user->span.start));
    }
    if (named < users.count)
        text_format(text, " and %u others", users.count - named);
    text_append_char(text, '.');
    VEC_FREE(&users);
}

bool hover_add_symbol(Hover *hover, const Occurrence *mention) {
    const Symbol *symbol = &hover->spec->symbols.items[mention->symbol];
    bool declares =
        mention->declares && symbol->kind != SYMBOL_LET && symbol->kind != SYMBOL_PARAMETER;
    Text *text = hover_scratch(hover);
    if (declares)
        describe_kind(hover->spec, symbol, text);
    bool has_meaning = symbol_write_meaning(hover->spec, symbol, text);
    if (declares) {
        text_append(text, has_meaning ? " " : "");
        describe_users(hover->spec, mention->symbol, text);
    }
    if (!text->length)
        return false;
    markup_paragraph(&hover->markup, symbol->name, hover_shorten(text));
    if (declares)
        hover_add_reasons(hover, mention->span);
    return true;
}

static const char *meaning_of(const Spec *spec, Keyword keyword) {
    switch (keyword) {
    case KEYWORD_ATOMS:
        return "Declares facts that are true or false at each step; any number of them may hold "
               "together. A name that is not declared is then reported.";
    case KEYWORD_VAR: return "Declares variables, each with one value of its domain at each step.";
    case KEYWORD_CONST: return "Gives a number a name, for comparisons and bounds.";
    case KEYWORD_INPUTS:
        return "Declares what the environment sets at each step, before the system acts. The "
               "system must meet the constraints whatever these do.";
    case KEYWORD_OUTPUTS:
        return "Declares what the system sets at each step, once it has seen the inputs.";
    default:
        return spec->alphabet.closed
                   ? "Declares activities. Exactly one activity happens at each step."
                   : "Declares activities. At most one activity happens at each step, and a step "
                     "may also be something that the file does not name.";
    }
}

void hover_add_declaration(Hover *hover, const Statement *statement) {
    markup_paragraph(&hover->markup,
                     statement->keyword ? keyword_name(statement->keyword) : "activity",
                     meaning_of(hover->spec, statement->keyword));
}

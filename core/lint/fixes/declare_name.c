#include "core/lint/fixes/declare_name.h"

#include "core/lint/fixes/declarations.h"
#include "core/model/format.h"
#include "core/model/text/spans.h"

NameLists name_lists_of(const Spec *spec) {
    NameLists lists = {0};
    VEC_FOR_EACH (statement, &spec->statements) {
        Keyword keyword = statement->keyword;
        if (keyword != KEYWORD_ATOMS && keyword != KEYWORD_OUTPUTS && keyword != KEYWORD_ACTIVITIES)
            continue;
        uint32_t last = ITEMS_BEFORE(&spec->occurrences, span, statement->span.end) - 1;
        *(keyword == KEYWORD_ACTIVITIES ? &lists.activities : &lists.atoms) =
            spec->occurrences.items[last].span.end;
    }
    return lists;
}

static void offer_to_list(Lint *lint, Finding *finding, const char *title, uint32_t end,
                          const char *name) {
    lint_offer_edit(lint, finding, title, (Edit){{end, end}, lint_format(lint, ", %s", name)});
}

void lint_offer_to_declare(Lint *lint, Finding *finding, const Symbol *symbol, NameLists lists) {
    const Spec *spec = lint->spec;
    Text spelled = {0};
    spec_spell_name(spec, symbol->name, &spelled);
    const char *name = text_move_to(&spelled, &lint->report->arena);
    const char *start = lint_format(lint, "Declare %s as", lint_quote_name(lint, symbol->name));
    const char *as_activity = lint_format(lint, "%s an activity", start);
    if (spec->format == FORMAT_DECL) {
        lint_offer_declaration(lint, finding, as_activity, lint_format(lint, "activity %s", name));
    } else if (spec->format == FORMAT_LTLF && symbol->kind == SYMBOL_VARIABLE) {
        lint_offer_declaration(lint, finding, lint_format(lint, "%s a real number", start),
                               lint_format(lint, "var %s: real", name));
    } else if (spec->format == FORMAT_LTLF) {
        const char *as_atom = lint_format(lint, "%s an atom", start);
        if (lists.activities)
            offer_to_list(lint, finding, as_activity, lists.activities, name);
        if (lists.atoms)
            offer_to_list(lint, finding, as_atom, lists.atoms, name);
        else
            lint_offer_declaration(lint, finding, as_atom, lint_format(lint, "atoms %s", name));
    }
}

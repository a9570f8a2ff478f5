#include "core/base/suggest.h"
#include "core/lint/rules/definitions.h"

enum { MAX_SUSPECTS = 32 };

// Names that are used without a declaration, and so may be misspellings of an unused one.
typedef struct {
    const char *names[MAX_SUSPECTS];
    uint32_t count;
} Suspects;

static Suspects find_suspects(const Spec *spec) {
    Suspects suspects = {0};
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol_is_undeclared(symbol) && suspects.count < MAX_SUSPECTS)
            suspects.names[suspects.count++] = symbol->name;
    return suspects;
}

static const char *misspelling_of(const Suspects *suspects, const Symbol *symbol) {
    Suggestion suggestion = {.word = symbol->name};
    for (uint32_t i = 0; i < suspects->count; i++)
        suggestion_consider(&suggestion, suspects->names[i]);
    return suggestion.best;
}

static void offer_deletion(Lint *lint, Finding *finding, uint32_t occurrence, bool is_safe) {
    const Spec *spec = lint->spec;
    const Symbol *symbol = &spec->symbols.items[spec->occurrences.items[occurrence].symbol];
    const char *title = lint_format(lint, "Delete %s", lint_quote_name(lint, symbol->name));
    Arena *arena = &lint->report->arena;
    if (symbol->kind == SYMBOL_LET || symbol->kind == SYMBOL_CONSTANT) {

        spec_delete_statement(spec, symbol->statement, arena,
                              &finding_add_fix(finding, title, is_safe)->edits);
    } else if (spec->format == FORMAT_DECL) {
        // Other tools let the activity occur because it is listed, so the writer decides.
        spec_delete_statement(spec, symbol->statement, arena,
                              &finding_add_fix(finding, title, false)->edits);
    } else if (spec->format == FORMAT_LTLF &&
               (symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_ACTIVITY)) {
        is_safe &= symbol->kind == SYMBOL_ATOM || !spec->alphabet.closed;
        spec_delete_declared_name(spec, occurrence, arena,
                                  &finding_add_fix(finding, title, is_safe)->edits);
    }
}

static void report(Lint *lint, uint32_t occurrence, const Suspects *suspects) {
    static const char *const KINDS[] = {
        [SYMBOL_ATOM] = "atom",         [SYMBOL_ACTIVITY] = "activity",
        [SYMBOL_LET] = "abbreviation",  [SYMBOL_PARAMETER] = "parameter",
        [SYMBOL_VARIABLE] = "variable", [SYMBOL_CONSTANT] = "constant",
    };
    const Spec *spec = lint->spec;
    const Symbol *symbol = &spec->symbols.items[spec->occurrences.items[occurrence].symbol];
    Finding *finding = lint_report(lint, symbol->span, "the %s %s is never used",
                                   KINDS[symbol->kind], lint_quote_name(lint, symbol->name));
    const char *misspelling = misspelling_of(suspects, symbol);
    finding->help = misspelling ? lint_format(lint, "%s may be a misspelling of it",
                                              lint_quote_name(lint, misspelling))
                                : "delete it, unless a requirement about it is missing";
    offer_deletion(lint, finding, occurrence, !misspelling && !lint->start_in_doubt);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->interrupted || spec->errors.count)
        return; // A statement that was left out may use the name.
    Suspects suspects = find_suspects(spec);
    for (uint32_t i = 0; i < spec->occurrences.count; i++) {
        const Occurrence *occurrence = &spec->occurrences.items[i];
        const Symbol *symbol = &spec->symbols.items[occurrence->symbol];
        if (symbol->uses || symbol->kind == SYMBOL_VALUE || !occurrence->declares ||
            occurrence->span.start != symbol->span.start)
            continue;
        if (!lint_proceed(lint, i, spec->occurrences.count))
            return;
        report(lint, i, &suspects);
    }
}

const Rule RULE_DEFINITION_UNUSED_NAME = {
    .name = "unused-name",
    .severity = SEVERITY_HINT,
    .stage = STAGE_SYNTAX,
    .unnecessary = true,
    .summary = "A name is declared but never used.",
    .what = "Reports an atom, an activity, a variable, a constant, a `let` or a parameter that no "
            "formula mentions. `--fix` deletes it from a .ltlf file, unless it is a variable, a "
            "parameter, an activity of a closed alphabet, or close to an undeclared name that may "
            "be its misspelling.",
    .why = "Either the name is left over, or the requirement that should mention it is missing.",
    .bad = "atoms request, reply, timeout\n"
           "answered: G(request -> F reply)\n",
    .repaired = "atoms request, reply\n"
                "answered: G(request -> F reply)\n",
    .check = check,
};

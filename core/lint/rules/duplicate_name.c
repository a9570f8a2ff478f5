#include "core/lint/rules/definitions.h"

static Finding *report(Lint *lint, const char *name, Span later, Span first, const char *what) {
    Finding *finding = lint_report(lint, later, "%s is already the name of %s on line %u",
                                   lint_quote_name(lint, name), what,
                                   source_line_of(lint->spec->source, first.start));
    finding->label = "named again here";
    finding->help = "give one of them another name";
    VEC_PUSH(&finding->related, (Related){first, "the other one"});
    return finding;
}

// Constraints, assertions and scenarios share their names, since messages refer to all by them.
static void check_labels(Lint *lint) {
    StringTable names = {0};
    Vec(const Statement *) firsts = {0};
    VEC_FOR_EACH (statement, &lint->spec->statements) {
        if (!statement->name || statement->kind == STATEMENT_LET)
            continue;
        uint32_t number = string_table_intern(&names, statement->name, strlen(statement->name));
        if (number >= firsts.count) {
            VEC_PUSH(&firsts, statement);
            continue;
        }
        const Statement *first = firsts.items[number];
        report(lint, statement->name, statement->name_span, first->name_span,
               first->kind == STATEMENT_CONSTRAINT ? "a constraint"
               : first->kind == STATEMENT_SCENARIO ? "a scenario"
                                                   : "an assertion");
    }
    string_table_free(&names);
    VEC_FREE(&firsts);
}

static void check_definitions(Lint *lint) {
    const Spec *spec = lint->spec;
    VEC_FOR_EACH (occurrence, &spec->occurrences) {
        const Symbol *symbol = &spec->symbols.items[occurrence->symbol];
        if (!occurrence->declares ||
            (symbol->kind != SYMBOL_LET && symbol->kind != SYMBOL_CONSTANT) ||
            occurrence->span.start == symbol->span.start)
            continue;
        Finding *finding = report(lint, symbol->name, occurrence->span, symbol->span,
                                  symbol->kind == SYMBOL_LET ? "a `let`" : "a constant");
        finding->label = "every use of the name means that one, not this";
    }
}

static void check(Lint *lint) {
    check_labels(lint);
    check_definitions(lint);
}

const Rule RULE_DEFINITION_DUPLICATE_NAME = {
    .name = "duplicate-name",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_SYNTAX,
    .summary = "Two constraints, or two abbreviations, have the same name.",
    .what = "Reports the later of two constraints or assertions with one name, the later of two "
            "`let`s with one name, and an atom or activity that is declared with the name of a "
            "`let`. Both constraints still count. Of two `let`s the first one does.",
    .why = "Findings refer to constraints by name, and a second `let` is never used. Either is "
           "often a copied line that was only half edited.",
    .bad = "answered: G(request -> F reply)\n"
           "answered: G(alarm -> F reset)\n",
    .repaired = "answered: G(request -> F reply)\n"
                "cleared: G(alarm -> F reset)\n",
    .check = check,
};

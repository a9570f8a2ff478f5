#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/model/format.h"

typedef struct {
    const Statement *first;
    uint32_t number; // That was last put after the name to tell another statement from it.
} Label;

static Finding *report(Lint *lint, const char *name, Span later, Span first, const char *what) {
    Finding *finding = lint_report(lint, later, "%s is already the name of %s on line %u",
                                   lint_quote_name(lint, name), what,
                                   source_line_of(lint->spec->source, first.start));
    finding->label = "named again here";
    finding->help = "give one of them another name";
    VEC_PUSH(&finding->related, (Related){first, "the other one"});
    return finding;
}

static void offer_free_name(Lint *lint, Finding *finding, const Statement *statement,
                            StringTable *taken, uint32_t *number) {
    Text name = {0}, spelled = {0};
    do {
        text_truncate(&name, 0);
        text_format(&name, "%s_%u", statement->name, ++*number);
    } while (string_table_find(taken, name.bytes, name.length) != NO_INDEX);
    string_table_intern(taken, name.bytes, name.length);
    spec_spell_name(lint->spec, name.bytes, &spelled);
    lint_offer_replacement(lint, finding, statement->name_span, spelled.bytes);
    text_free(&name);
    text_free(&spelled);
}

static const char *describe_kind(const Statement *statement) {
    return statement->kind == STATEMENT_CONSTRAINT ? "a constraint"
           : statement->kind == STATEMENT_SCENARIO ? "a scenario"
                                                   : "an assertion";
}

static bool is_labelled(const Statement *statement) {
    return statement->name && statement->kind != STATEMENT_LET;
}

// Constraints, assertions and scenarios share their names, since messages refer to all by them.
static void check_labels(Lint *lint) {
    const Spec *spec = lint->spec;
    StringTable names = {0};
    // All names are known first, so that a name which is offered is free further down too.
    VEC_FOR_EACH (statement, &spec->statements)
        if (is_labelled(statement))
            string_table_add(&names, statement->name);
    Label *labels = allocate_zeroed(names.strings.count, sizeof *labels);
    VEC_FOR_EACH (statement, &spec->statements) {
        if (!is_labelled(statement))
            continue;
        Label *label = &labels[string_table_find(&names, statement->name, strlen(statement->name))];
        if (!label->first) {
            *label = (Label){statement, 1};
            continue;
        }
        Finding *finding = report(lint, statement->name, statement->name_span,
                                  label->first->name_span, describe_kind(label->first));
        if (spec->format == FORMAT_LTLF)
            offer_free_name(lint, finding, statement, &names, &label->number);
    }
    string_table_free(&names);
    free(labels);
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
    .what = "Reports the later of two constraints, assertions or scenarios with one name, the "
            "later of two `let`s with one name, and an atom or activity that is declared with the "
            "name of a `let`. Both constraints still count. Of two `let`s the first one does.",
    .why = "Findings refer to constraints by name, and a second `let` is never used. Either is "
           "often a copied line that was only half edited.",
    .bad = "answered: G(request -> F reply)\n"
           "answered: G(alarm -> F reset)\n",
    .repaired = "answered: G(request -> F reply)\n"
                "cleared: G(alarm -> F reset)\n",
    .check = check,
};

#include "core/base/suggest.h"
#include "core/lint/explain/lookalikes.h"
#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/model/format.h"

// Comparing every unknown name with every declared one would take quadratic time.
enum { MAX_COMPARISONS = 200000 };

typedef enum { UNEXAMINED, FINE, UNDECLARED, RUN_TOGETHER } Standing;

typedef struct {
    Standing standing;
    const char *meant; // As it would be written in the file; may be NULL.
} Diagnosis;

typedef struct {
    Lint *lint;
    bool needs_declarations;
    Lookalike *lookalikes; // By symbol.
    Vec(const char *) declared;
    size_t comparisons;
} Inquiry;

static const char *as_written(Lint *lint, const char *name) {
    Text text = {0};
    spec_spell_name(lint->spec, name, &text);
    return text_move_to(&text, &lint->report->arena);
}

static const char *find_nearest(Inquiry *inquiry, const Symbol *symbol) {
    inquiry->comparisons += inquiry->declared.count;
    if (inquiry->comparisons > MAX_COMPARISONS + inquiry->declared.count)
        return NULL;
    Suggestion suggestion = {.word = symbol->name};
    VEC_FOR_EACH (name, &inquiry->declared)
        suggestion_consider(&suggestion, *name);
    return suggestion.best ? as_written(inquiry->lint, suggestion.best) : NULL;
}

static Diagnosis diagnose(Inquiry *inquiry, const Symbol *symbol) {
    if (!symbol_is_undeclared(symbol))
        return (Diagnosis){FINE, NULL};
    Lookalike lookalike = inquiry->lookalikes[symbol - inquiry->lint->spec->symbols.items];
    if (lookalike.is_slip)
        return (Diagnosis){RUN_TOGETHER, lookalike.meant};
    return inquiry->needs_declarations ? (Diagnosis){UNDECLARED, find_nearest(inquiry, symbol)}
                                       : (Diagnosis){FINE, NULL};
}

static void report(Lint *lint, const Occurrence *use, Diagnosis diagnosis) {
    SpecFormat format = lint->spec->format;
    const char *name = lint_quote_name(lint, lint->spec->symbols.items[use->symbol].name);
    Finding *finding =
        diagnosis.standing == RUN_TOGETHER
            ? lint_report(lint, use->span, "%s is one name, not an operator and its operand", name)
            : lint_report(lint, use->span, "%s is not declared", name);
    finding->label =
        format == FORMAT_LTLF ? "read as an atom of its own" : "read as a new activity";
    if (diagnosis.meant)
        finding->help =
            lint_format(lint, "did you mean %s?", lint_quote_name(lint, diagnosis.meant));
    else
        finding->help = format == FORMAT_LTLF ? "add it to an `atoms` or `activities` line"
                                              : "add it to the model's activities";
    if (diagnosis.meant && (format == FORMAT_LTLF || format == FORMAT_DECL))
        lint_offer_replacement(lint, finding, use->span, diagnosis.meant);
}

static void gather_names(Inquiry *inquiry) {
    const Spec *spec = inquiry->lint->spec;
    VEC_FOR_EACH (statement, &spec->statements)
        inquiry->needs_declarations |= statement->kind == STATEMENT_DECLARATION;
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->statement != NO_INDEX)
            VEC_PUSH(&inquiry->declared, symbol->name);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->interrupted || spec->declarations_incomplete)
        return;
    Inquiry inquiry = {.lint = lint, .lookalikes = lookalikes_find(spec, &lint->report->arena)};
    gather_names(&inquiry);
    Diagnosis *diagnoses = allocate_zeroed(spec->symbols.count, sizeof *diagnoses);
    VEC_FOR_EACH (use, &spec->occurrences) {
        Diagnosis *diagnosis = &diagnoses[use->symbol];
        if (diagnosis->standing == UNEXAMINED)
            *diagnosis = diagnose(&inquiry, &spec->symbols.items[use->symbol]);
        if (diagnosis->standing == FINE)
            continue;
        if (!lint_proceed(lint, (uint32_t)(use - spec->occurrences.items), spec->occurrences.count))
            break;
        report(lint, use, *diagnosis);
    }
    free(diagnoses);
    free(inquiry.lookalikes);
    VEC_FREE(&inquiry.declared);
}

const Rule RULE_DEFINITION_UNDECLARED_NAME = {
    .name = "undeclared-name",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_SYNTAX,
    .doubts_reading = true,
    .summary = "A name is used but not declared.",
    .what =
        "In a file that declares atoms or activities, reports each use of a name that it does "
        "not declare, with the nearest one that it does. In any .ltlf file, reports a word such "
        "as `Fa` or `Xb` where the file also has `a` or `b`.",
    .why = "A misspelt name is a new atom that nothing else constrains, so the requirement that "
           "mentions it is easily met and no longer says what was meant.",
    .bad = "atoms request, reply\n"
           "answered: G(request -> F repyl)\n"
           "asked_for: !reply W request\n",
    .repaired = "atoms request, reply\n"
                "answered: G(request -> F reply)\n"
                "asked_for: !reply W request\n",
    .check = check,
};

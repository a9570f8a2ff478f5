#include "core/base/suggest.h"
#include "core/lint/explain/lookalikes.h"
#include "core/lint/fixes/declarations.h"
#include "core/lint/fixes/declare_name.h"
#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/model/format.h"
#include "core/model/scenario.h"
#include "core/model/text/spans.h"

// Comparing every unknown name with every declared one would take quadratic time.
enum { MAX_COMPARISONS = 200000, SHORTEST_MISSPELT = 3 };

typedef enum { UNEXAMINED, FINE, UNDECLARED, RUN_TOGETHER, GUESSED, NEAR_MISS, STRANGER } Standing;

typedef struct {
    Standing standing;
    const char *meant; // As it would be written in the file; may be NULL. For a guess, its `var`.
} Diagnosis;

typedef Vec(const char *) Names;

typedef struct {
    Lint *lint;
    bool needs_declarations;
    Lookalike *lookalikes; // By symbol,
    const char **guesses;  // and so are these.
    Names declared, known; // The second also has the undeclared names of formulas.
    NameLists lists;
    size_t comparisons;
} Inquiry;

static const char *as_written(Lint *lint, const char *name) {
    Text text = {0};
    spec_spell_name(lint->spec, name, &text);
    return text_move_to(&text, &lint->report->arena);
}

static const char *find_nearest(Inquiry *inquiry, const Symbol *symbol) {
    const Names *names = symbol->only_in_scenarios && !inquiry->needs_declarations
                             ? &inquiry->known
                             : &inquiry->declared;
    inquiry->comparisons += names->count;
    if (inquiry->comparisons > MAX_COMPARISONS + names->count)
        return NULL;
    Suggestion suggestion = {.word = symbol->name};
    VEC_FOR_EACH (name, names)
        suggestion_consider(&suggestion, *name);
    return suggestion.best ? as_written(inquiry->lint, suggestion.best) : NULL;
}

static Diagnosis diagnose(Inquiry *inquiry, const Symbol *symbol) {
    if (!symbol_is_undeclared(symbol))
        return (Diagnosis){FINE, NULL};
    // After a syntax error, the statement that was left out may have the name.
    if (symbol->only_in_scenarios && !inquiry->needs_declarations)
        return (Diagnosis){inquiry->lint->spec->errors.count ? FINE : STRANGER,
                           find_nearest(inquiry, symbol)};
    Lookalike lookalike = inquiry->lookalikes[symbol - inquiry->lint->spec->symbols.items];
    if (lookalike.is_slip)
        return (Diagnosis){RUN_TOGETHER, lookalike.meant};
    if (symbol->is_guessed)
        return (Diagnosis){GUESSED, inquiry->guesses[symbol - inquiry->lint->spec->symbols.items]};
    const char *near = symbol->kind == SYMBOL_VARIABLE && !inquiry->needs_declarations &&
                               strlen(symbol->name) > SHORTEST_MISSPELT
                           ? find_nearest(inquiry, symbol)
                           : NULL;
    if (near)
        return (Diagnosis){NEAR_MISS, near};
    return inquiry->needs_declarations ? (Diagnosis){UNDECLARED, find_nearest(inquiry, symbol)}
                                       : (Diagnosis){FINE, NULL};
}

static void report_guess(Lint *lint, const Occurrence *use, const char *declaration) {
    Finding *finding =
        lint_report(lint, use->span,
                    "%s is not declared, so it is read as a number that can change at every step",
                    lint_quote_name(lint, lint->spec->symbols.items[use->symbol].name));
    finding->label = "may equal any other undeclared name";
    finding->help =
        declaration
            ? lint_format(
                  lint,
                  "if these are the values of one variable, add %s; else declare each with `var`",
                  lint_quote_name(lint, declaration))
            : "declare it with `var` or `atoms`";
    if (declaration)
        lint_offer_declaration(lint, finding,
                               lint_format(lint, "Add %s", lint_quote_name(lint, declaration)),
                               declaration);
}

// In a Declare model they would be activities, and many conflicts come from that alone.
static void report_templates_on_atoms(Lint *lint) {
    Span first;
    const char *declaration = declaration_for_templates(lint, &first);
    if (!declaration)
        return;
    Finding *finding = lint_report(lint, first,
                                   "the arguments of these templates are not declared as "
                                   "activities, so several of them may happen at once");
    finding->severity = SEVERITY_INFO;
    finding->label = "read as an atom";
    finding->help = "declare them with `activities` if only one happens at a time, as in Declare; "
                    "else with `atoms`";
    lint_offer_declaration(lint, finding, "Declare them as activities", declaration);
}

static bool has_error_at(const Spec *spec, Span span) {
    uint32_t before = ITEMS_BEFORE(&spec->errors, span, span.start);
    return before < spec->errors.count && spec->errors.items[before].span.start == span.start;
}

// Where names need no declaration, a scenario's slip would else go unseen.
static void report_stranger(Lint *lint, const Occurrence *use, const char *meant) {
    Finding *finding =
        lint_report(lint, use->span, "%s is in no constraint and no declaration",
                    lint_quote_name(lint, lint->spec->symbols.items[use->symbol].name));
    finding->severity = SEVERITY_INFO;
    finding->label = "makes no difference to the scenario";
    finding->help = meant ? lint_format(lint, "did you mean %s?", lint_quote_name(lint, meant))
                          : "leave it out, unless a requirement about it is missing";
    if (meant)
        lint_offer_replacement(lint, finding, use->span, meant);
}

static void report_undeclared(const Inquiry *inquiry, const Occurrence *use, Diagnosis diagnosis) {
    Lint *lint = inquiry->lint;
    const Symbol *symbol = &lint->spec->symbols.items[use->symbol];
    SpecFormat format = lint->spec->format;
    const char *name = lint_quote_name(lint, symbol->name);
    Finding *finding =
        diagnosis.standing == RUN_TOGETHER
            ? lint_report(lint, use->span, "%s is one name, not an operator and its operand", name)
            : lint_report(lint, use->span, "%s is not declared", name);
    if (diagnosis.standing == NEAR_MISS)
        finding->severity = SEVERITY_INFO;
    finding->label = symbol->kind == SYMBOL_VARIABLE ? "read as a real number of its own"
                     : format == FORMAT_LTLF         ? "read as an atom of its own"
                                                     : "read as a new activity";
    if (diagnosis.meant)
        finding->help =
            lint_format(lint, "did you mean %s?", lint_quote_name(lint, diagnosis.meant));
    else
        finding->help = symbol->kind == SYMBOL_VARIABLE ? "declare it with `var` or `const`"
                        : format == FORMAT_LTLF ? "add it to an `atoms` or `activities` line"
                                                : "add it to the model's activities";
    if (diagnosis.meant && spec_is_written_by_hand(lint->spec))
        lint_offer_replacement(lint, finding, use->span, diagnosis.meant);
    if (inquiry->needs_declarations || symbol->kind == SYMBOL_VARIABLE)
        lint_offer_to_declare(lint, finding, symbol, inquiry->lists);
}

static void report(const Inquiry *inquiry, const Occurrence *use, Diagnosis diagnosis) {
    Lint *lint = inquiry->lint;
    const Symbol *symbol = &lint->spec->symbols.items[use->symbol];
    if ((symbol->kind == SYMBOL_VARIABLE && has_error_at(lint->spec, use->span)) ||
        (diagnosis.standing == RUN_TOGETHER && spec_scenario_at(lint->spec, use->span.start)))
        return;
    if (diagnosis.standing == STRANGER)
        report_stranger(lint, use, diagnosis.meant);
    else if (diagnosis.standing == GUESSED)
        report_guess(lint, use, diagnosis.meant);
    else
        report_undeclared(inquiry, use, diagnosis);
}

static void gather_names(Inquiry *inquiry) {
    const Spec *spec = inquiry->lint->spec;
    VEC_FOR_EACH (statement, &spec->statements)
        inquiry->needs_declarations |= statement->kind == STATEMENT_DECLARATION &&
                                       statement->keyword != KEYWORD_VAR &&
                                       statement->keyword != KEYWORD_INPUTS;
    VEC_FOR_EACH (symbol, &spec->symbols) {
        if (symbol->statement != NO_INDEX)
            VEC_PUSH(&inquiry->declared, symbol->name);
        if (!symbol->only_in_scenarios &&
            (symbol->atom != NO_INDEX || symbol->kind == SYMBOL_VARIABLE))
            VEC_PUSH(&inquiry->known, symbol->name);
    }
    inquiry->lists = name_lists_of(spec);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->interrupted || spec->declarations_incomplete)
        return;
    Inquiry inquiry = {.lint = lint, .lookalikes = lookalikes_find(spec, &lint->report->arena)};
    inquiry.guesses = declarations_for_guesses(lint);
    gather_names(&inquiry);
    report_templates_on_atoms(lint);
    Diagnosis *diagnoses = allocate_zeroed(spec->symbols.count, sizeof *diagnoses);
    VEC_FOR_EACH (use, &spec->occurrences) {
        Diagnosis *diagnosis = &diagnoses[use->symbol];
        if (diagnosis->standing == UNEXAMINED)
            *diagnosis = diagnose(&inquiry, &spec->symbols.items[use->symbol]);
        if (diagnosis->standing == FINE)
            continue;
        if (!lint_proceed(lint, (uint32_t)(use - spec->occurrences.items), spec->occurrences.count))
            break;
        report(&inquiry, use, *diagnosis);
    }
    free(diagnoses);
    free(inquiry.lookalikes);
    free(inquiry.guesses);
    VEC_FREE(&inquiry.declared);
    VEC_FREE(&inquiry.known);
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
        "as `Fa` or `Xb` where the file also has `a` or `b`, and both sides of `gear = low` where "
        "neither is declared. As information, reports a number that is nearly a declared name, a "
        "name that only scenarios have, and templates whose arguments are not declared as "
        "activities.",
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

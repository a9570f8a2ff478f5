// The pages of operators and templates. Each is made by reading a small use of the word, so it
// says what the readers and the solver do with it.
#include "cli/pages/pages.h"
#include "core/base/suggest.h"
#include "core/formats/export/export.h"
#include "core/formats/formats.h"
#include "core/lint/explain/timeline.h"
#include "core/model/english/describe.h"
#include "core/model/template.h"
#include "core/oracle/decide.h"

enum { TRACE_INDENT = 4, ILLUSTRATED_STEPS = 3 };

static const double EXAMPLE_SECONDS = 2;

// NULL unless the text is one sound formula.
static Spec *read_formula(const Text *formula) {
    Source *source = source_from_utf8(text_string(formula), formula->length);
    Spec *spec = spec_read(source, FORMAT_LTLF, (ReadOptions){0}, NULL);
    if (!spec->errors.count && spec->statements.count == 1 && spec->clauses.count)
        return spec;
    spec_delete(spec);
    return NULL;
}

static bool is_use_of(const Spec *spec, uint32_t word_start) {
    const Expr *expr = spec->statements.items[0].expr;
    return (expr->kind == EXPR_OPERATOR || expr->kind == EXPR_CONSTANT) &&
           expr->token.start == word_start;
}

static Spec *read_operator(const char *word) {
    static const char *const OPERANDS[][2] = {{"", ""}, {"", " p"}, {"p ", " q"}};
    Spec *spec = NULL;
    for (size_t i = 0; i < COUNT_OF(OPERANDS) && !spec && !strchr(word, ' '); i++) {
        Text use = {0};
        text_format(&use, "%s%s%s", OPERANDS[i][0], word, OPERANDS[i][1]);
        spec = read_formula(&use);
        text_free(&use);
        if (spec && !is_use_of(spec, strlen(OPERANDS[i][0]))) {
            spec_delete(spec);
            spec = NULL;
        }
    }
    return spec;
}

static Spec *read_template(const char *word) {
    uint32_t times;
    const Template *called = template_find(word, strlen(word), &times);
    if (!called)
        return NULL;
    Text use = {0};
    text_append(&use, called->identifier);
    if (times != 1)
        text_format(&use, "%u", times);
    text_append(&use, called->arity == 2 ? "(a, b)" : "(a)");
    Spec *spec = read_formula(&use);
    text_free(&use);
    return spec;
}

static bool write_witness(const Text *question, const char *heading, Style style, Text *text) {
    Spec *spec = read_formula(question);
    if (!spec)
        return false;
    Budget budget;
    budget_start(&budget, EXAMPLE_SECONDS);
    Decision decision = spec_decide(spec, ENGINE_AUTO, false, &budget);
    bool found = decision.answer == ANSWER_SAT;
    if (found) {
        Text lines = {0};
        timeline_render(spec, decision.witness, NO_INDEX, style.width - TRACE_INDENT, &lines);
        text_append_char(text, '\n');
        style_write(style, INK_BOLD, heading, text);
        text_append_char(text, '\n');
        style_lines("    ", text_string(&lines), text);
        text_free(&lines);
    }
    decision_free(&decision);
    spec_delete(spec);
    return found;
}

// The shortest trace shows little, so one in which things happen one after another comes first.
static void write_example(const Spec *use, bool holds, Style style, Text *text) {
    const char *formula = source_text(use->source);
    bool looks_back = formula_node(use->formulas, use->statements.items[0].expr->formula).has_past;
    Text heading = {0}, question = {0};
    text_format(&heading, "It %s at the %s step of", holds ? "holds" : "fails",
                looks_back ? "last" : "first");
    text_format(&question, looks_back ? "F(last & %s(%s))" : "%s(%s)", holds ? "" : "!", formula);
    size_t plain = question.length;
    text_format(&question, " & X[%d] true", ILLUSTRATED_STEPS - 1);
    for (Atom atom = 0; atom < atom_count(use->formulas); atom++)
        text_format(&question, " & F %s & F !%s", atom_name(use->formulas, atom),
                    atom_name(use->formulas, atom));
    if (atom_count(use->formulas) == 2)
        text_format(&question, " & G !(%s & %s)", atom_name(use->formulas, 0),
                    atom_name(use->formulas, 1));
    if (!write_witness(&question, heading.bytes, style, text)) {
        text_truncate(&question, plain);
        write_witness(&question, heading.bytes, style, text);
    }
    text_free(&heading);
    text_free(&question);
}

static void write_template(const Spec *use, const Expr *expr, Style style, Text *text) {
    Text words = {0}, remarks = {0};
    if (spec_export(use, EXPORT_FORMULA, &words, &remarks)) {
        text_truncate(&words, strcspn(words.bytes, "\n"));
        section_write(style, "As a formula", words.bytes, text);
    }
    text_truncate(&words, 0);
    text_append(&words, expr->called->name);
    if (expr->times != 1)
        text_format(&words, "%u", expr->times);
    text_append(&words, expr->called->arity == 2 ? "[a, b]" : "[a]");
    section_write(style, "In a .decl file", words.bytes, text);
    text_free(&words);
    text_free(&remarks);
}

bool language_page_write(const char *word, Style style, Text *text) {
    Spec *use = read_operator(word);
    if (!use && !(use = read_template(word)))
        return false;
    const Expr *expr = use->statements.items[0].expr;
    Text headline = {0};
    text_format(&headline, "%s: ", source_text(use->source));
    describe_meaning(use, expr, &headline);
    style_wrap(style, INK_BOLD, 0, 2, headline.bytes, text);
    if (expr->kind == EXPR_TEMPLATE)
        write_template(use, expr, style, text);
    else
        section_write(style, "What it means", describe_operator(expr->op), text);
    write_example(use, true, style, text);
    write_example(use, false, style, text);
    text_free(&headline);
    spec_delete(use);
    return true;
}

bool template_suggest(const char *word, Text *error) {
    Suggestion suggestion = {.word = word};
    for (uint32_t index = 0; index < template_count(); index++)
        suggestion_consider(&suggestion, template_at(index)->identifier);
    if (suggestion.best)
        text_format(error, "unknown template `%s`; did you mean `%s`?", word, suggestion.best);
    return suggestion.best != NULL;
}

#include "core/lint/explain/lookalikes.h"
#include "core/lint/fixes/replacement.h"
#include "core/lint/rules/definitions.h"
#include "core/model/format.h"
#include "core/model/scenario.h"
#include "core/model/text/characters.h"

static void report(Lint *lint, const Occurrence *use, const Lookalike *lookalike) {
    const Spec *spec = lint->spec;
    const char *name = spec->symbols.items[use->symbol].name;
    Finding *finding = lint_report(lint, use->span, "%s is read as a name, not as %s",
                                   lint_quote_name(lint, name), lookalike->description);
    bool is_ltlf = spec->format == FORMAT_LTLF;
    finding->label = is_ltlf ? "an atom of its own" : "an activity of its own";
    finding->help = lint_format(lint, "if that was meant, write %s; if it is a name, declare it",
                                lint_quote_name(lint, lookalike->meant));
    if (spec_is_written_by_hand(spec))
        lint_offer_replacement(lint, finding, use->span, lookalike->meant);
    if (is_ltlf && source_text(spec->source)[use->span.start] == name[0])
        lint_offer_edit(lint, finding, "Put the name in quotes",
                        (Edit){use->span, lint_format(lint, "\"%s\"", name)});
}

// `speed => 120` is an implication between two atoms, and `request > grant` compares two numbers.
static void report_mistyped_sign(Lint *lint, const Occurrence *use) {
    const Spec *spec = lint->spec;
    const char *text = source_text(spec->source);
    const Symbol *symbol = &spec->symbols.items[use->symbol];
    uint32_t end = skip_blanks_back(text, 0, use->span.start);
    if (!symbol_is_undeclared(symbol) || end < 2 || text[end - 1] != '>' ||
        use == spec->occurrences.items)
        return;
    const Symbol *left = &spec->symbols.items[use[-1].symbol];
    Number number;
    bool is_bound = text[end - 2] == '=' && (end == 2 || text[end - 3] != '<') &&
                    number_parse(text + use->span.start, span_length(use->span), &number);
    bool is_arrow = symbol->kind == SYMBOL_VARIABLE && symbol->uses == 1 && left->uses == 1 &&
                    symbol_is_undeclared(left) &&
                    skip_blanks(text, use[-1].span.end, end) == end - 1;
    if (!is_bound && !is_arrow)
        return;
    Span sign = {end - 1 - is_bound, end};
    Finding *finding =
        lint_report(lint, use->span,
                    is_bound ? "%s is read as a name, since `=>` means \"implies\""
                             : "%s is read as a number, since `>` means \"is above\"",
                    lint_quote_span(lint, use->span));
    finding->help = is_bound ? "for \"at least\", write `>=`"
                             : "for \"implies\", write `->`; else declare both sides with `var`";
    lint_offer_replacement(lint, finding, sign, is_bound ? ">=" : "->");
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    if (spec->interrupted || spec->declarations_incomplete)
        return;
    Lookalike *lookalikes = lookalikes_find(spec, &lint->report->arena);
    VEC_FOR_EACH (use, &spec->occurrences) {
        const Lookalike *lookalike = &lookalikes[use->symbol];
        if (spec->format == FORMAT_LTLF)
            report_mistyped_sign(lint, use);
        if (!lookalike->meant || lookalike->is_slip || spec_scenario_at(spec, use->span.start))
            continue;
        if (!lint_proceed(lint, (uint32_t)(use - spec->occurrences.items), spec->occurrences.count))
            break;
        report(lint, use, lookalike);
    }
    free(lookalikes);
}

const Rule RULE_DEFINITION_LOOKALIKE_NAME = {
    .name = "lookalike-name",
    .severity = SEVERITY_INFO,
    .stage = STAGE_SYNTAX,
    .doubts_reading = true,
    .summary = "A name looks like something that other tools read differently.",
    .what = "Reports a name that is neither declared nor quoted, and that other tools read as a "
            "formula: `Fgrant`, `rUs`, `tt`, `FTP`. Capitals are no sign in a file whose other "
            "names have them. Also reports a comparison in quotes, `=>` before a number, `>` "
            "between two names that nothing else uses, and an activity that differs "
            "from another only in quotes, capitals or blanks.",
    .why = "It is one more atom or activity, which nothing else constrains, so the requirement "
           "does not say what it seems to.",
    .bad = "answered: G(request -> Fgrant)\n",
    .repaired = "answered: G(request -> F grant)\n",
    .check = check,
};

#include "core/formats/decl/dialect.h"

#include "core/model/directives.h"
#include "core/model/text/characters.h"

static void see(Sign *sign, const char *what, Span span) {
    if (!sign->what)
        *sign = (Sign){what, span};
}

void dialect_observe_line(DialectSigns *signs, const char *text, const DeclLine *line) {
    const char *comment = text + line->comment.start;
    if (line->kind == LINE_TRACE_ATTRIBUTE)
        see(&signs->alloy, "a `trace` attribute", line->span);
    // A lone `/` may be half of a `//`.
    else if (line->kind == LINE_COMMENT && span_length(line->comment) > 1 && comment[0] == '/' &&
             comment[1] != '/' && comment[1] != '*')
        see(&signs->alloy, "a comment after a single `/`", line->comment);
}

static const char *rum_sign(const char *text, const DeclLine *line, const Template *called) {
    const char *name = text + line->head.start;
    uint32_t length = span_length(line->head);
    if (line->field_count > called->arity)
        return "a field for time";
    if (is_digit(name[length - 1]))
        return "a count in the template's name";
    const char *plain_name = memchr(name, ' ', length) ? called->name : called->identifier;
    return strchr(plain_name, ' ') ? "a template's name with blanks" : NULL;
}

void dialect_observe_constraint(DialectSigns *signs, const Model *model, const DeclLine *line,
                                bool has_count) {
    uint32_t index = model->constraints.count - 1;
    const Constraint *constraint = &model->constraints.items[index];
    const char *text = model->builder->text;
    see(&signs->rum, rum_sign(text, line, constraint->called), line->span);
    if (has_count)
        see(&signs->alloy, "a count in the brackets", line->span);
    if (span_length(constraint->arguments[0].alias) || span_length(constraint->arguments[1].alias))
        see(&signs->alloy, "an alias", line->span);

    if (strstr(constraint->called->name, "Precedence") &&
        !spans_spell_the_same(text, constraint->arguments[0].span, constraint->arguments[1].span))
        VEC_PUSH(&signs->precedences, index);
    uint32_t plain_times; // 2 for AtMost, which says what it means.
    if (has_count && template_demand(constraint->called) == DEMAND_FEWER &&
        template_find(text + line->head.start, span_length(line->head), &plain_times) &&
        plain_times == 1)
        VEC_PUSH(&signs->counted_absence, index);
}

static const char *const ORDERS[] = {
    [DIALECT_RUM] = "`Precedence[a, b]` means that b needs an earlier a",
    [DIALECT_ALLOY] = "`Precedence[b, a]` means that b needs an earlier a",
};

static const char COUNT[] = "`Absence[a, 2]` allows a twice, where RuM's reading allows it once";

static void add_guess(SpecBuilder *builder, Span span, const char *message) {
    Spec *spec = builder->spec;
    Guess guess = {span, message,
                   .help = "say which is meant, with a comment `# ltlf-lint: dialect rum` or "
                           "`alloy`, or with `--dialect`"};
    if (!spec->asked.by_flag[READ_SETTING_DIALECT]) {
        Edit alloy = directive_insertion(spec, "dialect alloy", &spec->arena);
        alloy.text = builder_format(builder, "/%s", alloy.text + 1); // Alloy's own kind of comment.
        guess.settlements[0].title = "Read this file as RuM and Declare4Py do";
        guess.settlements[0].edit = directive_insertion(spec, "dialect rum", &spec->arena);
        guess.settlements[1].title = "Read this file as the Alloy log generator does";
        guess.settlements[1].edit = alloy;
    }
    VEC_PUSH(&spec->guesses, guess);
}

static void add_caveats(Model *model, const IndexVec *constraints, const char *guess,
                        const char *reading) {
    const char *caveat = builder_format(
        model->builder, "this rests on a guess at the dialect: %s, so %s", guess, reading);
    VEC_FOR_EACH (index, constraints)
        model->constraints.items[*index].caveat = caveat;
}

// Says what follows from the dialect that the sign decided on.
static void report_order(const DialectSigns *signs, Model *model, Sign sign) {
    SpecBuilder *builder = model->builder;
    Spec *spec = builder->spec;
    bool is_alloy = spec->dialect == DIALECT_ALLOY;
    const char *guessed =
        is_alloy ? "the Alloy dialect" : "the RuM dialect despite signs of the Alloy one";
    const char *reason = builder_format(builder, "%s, as line %u has %s", guessed,
                                        source_line_of(spec->source, sign.span.start), sign.what);
    const char *order = ORDERS[spec->dialect];
    VEC_PUSH(&spec->notes,
             builder_format(builder, "guessed %s: %s; use `--dialect` to choose", reason, order));
    if (!signs->precedences.count)
        return;
    spec->dialect_sign = sign.span;
    bool counts_too = is_alloy && signs->counted_absence.count;
    add_guess(builder, sign.span,
              builder_format(builder, "guessed %s, as this line has %s: %s%s%s", guessed, sign.what,
                             order, counts_too ? ", and " : "", counts_too ? COUNT : ""));
    add_caveats(model, &signs->precedences, reason, order);
}

static void report_count(const DialectSigns *signs, Model *model) {
    SpecBuilder *builder = model->builder;
    Spec *spec = builder->spec;
    if (spec->dialect == DIALECT_RUM || !spec->guesses.count)
        add_guess(builder, model->constraints.items[signs->counted_absence.items[0]].statement,
                  builder_format(builder, "guessed that this count is Alloy's: %s", COUNT));
    add_caveats(model, &signs->counted_absence, "a count in the brackets is Alloy's", COUNT);
}

static void guess(const DialectSigns *signs, Model *model) {
    Spec *spec = model->builder->spec;
    spec->dialect = signs->alloy.what && !signs->rum.what ? DIALECT_ALLOY : DIALECT_RUM;
    if (signs->alloy.what)
        report_order(signs, model, spec->dialect == DIALECT_ALLOY ? signs->alloy : signs->rum);
    if (signs->counted_absence.count)
        report_count(signs, model);
}

void dialect_settle(DialectSigns *signs, Model *model) {
    Spec *spec = model->builder->spec;
    spec->dialect = spec->options.dialect;
    if (spec->dialect == DIALECT_AUTO)
        guess(signs, model);
    VEC_FOR_EACH (index, &signs->precedences) {
        Argument *arguments = model->constraints.items[*index].arguments, first = arguments[0];
        if (spec->dialect == DIALECT_ALLOY) {
            arguments[0] = arguments[1];
            arguments[1] = first;
        }
    }
    // Only Alloy writes this form, and its reading allows more, so a guess never overrules it.
    VEC_FOR_EACH (index, &signs->counted_absence)
        model->constraints.items[*index].times += spec->options.dialect != DIALECT_RUM;
    VEC_FREE(&signs->precedences);
    VEC_FREE(&signs->counted_absence);
}

#include "core/formats/decl/dialect.h"

static void see(Sign *sign, const char *what, Span span) {
    if (!sign->what)
        *sign = (Sign){what, span};
}

void dialect_observe_line(DialectSigns *signs, const char *text, const DeclLine *line) {
    const char *comment = text + line->comment.start;
    if (line->kind == LINE_TRACE_ATTRIBUTE)
        see(&signs->alloy, "a `trace` attribute", line->span);
    else if (line->kind == LINE_COMMENT && comment[0] == '/' && comment[1] != '/' &&
             comment[1] != '*')
        see(&signs->alloy, "a comment after a single `/`", line->comment);
}

static const char *rum_sign(const char *text, const DeclLine *line, const Template *called) {
    const char *name = text + line->head.start;
    uint32_t length = span_length(line->head);
    if (line->field_count > called->arity)
        return "a field for time";
    if (name[length - 1] >= '0' && name[length - 1] <= '9')
        return "a count in the template's name";
    const char *plain_name = memchr(name, ' ', length) ? called->name : called->identifier;
    return strchr(plain_name, ' ') ? "a template's name with blanks" : NULL;
}

void dialect_observe_constraint(DialectSigns *signs, const Model *model, const DeclLine *line,
                                const Extras *extras) {
    uint32_t index = model->constraints.count - 1;
    const Constraint *constraint = &model->constraints.items[index];
    const char *text = model->builder->text;
    see(&signs->rum, rum_sign(text, line, constraint->called), line->span);
    if (extras->has_count)
        see(&signs->alloy, "a count in the brackets", line->span);
    if (span_length(extras->aliases[0]) || span_length(extras->aliases[1]))
        see(&signs->alloy, "an alias", line->span);

    if (strstr(constraint->called->name, "Precedence"))
        VEC_PUSH(&signs->precedences, index);
    uint32_t plain_times; // 2 for AtMost, which says what it means.
    if (extras->has_count && strcmp(constraint->called->name, "Absence") == 0 &&
        template_find(text + line->head.start, span_length(line->head), &plain_times) &&
        plain_times == 1)
        VEC_PUSH(&signs->counted_absence, index);
}

static void guess(const DialectSigns *signs, SpecBuilder *builder) {
    Spec *spec = builder->spec;
    spec->dialect = signs->alloy.what && !signs->rum.what ? DIALECT_ALLOY : DIALECT_RUM;
    if (!signs->alloy.what)
        return;
    Sign sign = spec->dialect == DIALECT_ALLOY ? signs->alloy : signs->rum;
    uint32_t line = source_line_of(spec->source, sign.span.start);
    const char *format =
        spec->dialect == DIALECT_ALLOY
            ? "guessed the Alloy dialect, as line %u has %s: `Precedence[b, a]` means that b needs "
              "an earlier a; use `--dialect` to choose"
            : "guessed the RuM dialect despite signs of the Alloy one, as line %u has %s: "
              "`Precedence[a, b]` means that b needs an earlier a; use `--dialect` to choose";
    VEC_PUSH(&spec->notes, builder_format(builder, format, line, sign.what));
    if (signs->precedences.count)
        spec->dialect_sign = sign.span;
}

void dialect_settle(DialectSigns *signs, Model *model) {
    Spec *spec = model->builder->spec;
    spec->dialect = spec->options.dialect;
    if (spec->dialect == DIALECT_AUTO)
        guess(signs, model->builder);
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

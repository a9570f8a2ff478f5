#include "core/formats/export/export.h"

#include "core/formats/export/formula.h"
#include "core/formats/export/to_decl.h"
#include "core/formats/export/to_ltlf.h"

static uint32_t line_of(const Spec *spec, Span span) {
    return source_line_of(spec->source, span.start);
}

static void remark_on_inputs(const Spec *spec, Text *remarks) {
    bool has_inputs = false;
    VEC_FOR_EACH (symbol, &spec->symbols)
        has_inputs |= symbol->is_input;
    if (has_inputs)
        text_append(remarks, "left out which names are inputs; the verdict is the same\n");
    uint32_t said = NO_INDEX;
    VEC_FOR_EACH (clause, &spec->clauses) {
        if (clause->is_assumption && clause->statement != said)
            text_format(remarks, "line %u: an assumption is written as a constraint\n",
                        line_of(spec, spec->statements.items[clause->statement].span));
        said = clause->statement;
    }
}

static void remark_on_assertions(const Spec *spec, Text *remarks) {
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement_is_test(statement))
            text_format(remarks, "line %u: left out %s `%s`, which is no constraint\n",
                        line_of(spec, statement->span),
                        statement->keyword == KEYWORD_REJECT ? "a" : "an",
                        keyword_name(statement->keyword));
}

static bool is_whole(const Spec *spec, Text *remarks) {
    if (spec->refusal)
        text_format(remarks, "%s\n", spec->refusal);
    else if (spec->interrupted)
        text_append(remarks, "time ran out before the whole file was read\n");
    VEC_FOR_EACH (error, &spec->errors)
        text_format(remarks, "line %u: %s\n", line_of(spec, error->span), error->message);
    return !spec->refusal && !spec->interrupted && !spec->errors.count;
}

bool spec_export(const Spec *spec, ExportTarget target, Text *result, Text *remarks) {
    if (!is_whole(spec, remarks))
        return false;
    if (target == EXPORT_LTLF) {
        export_ltlf(spec, result, remarks);
    } else if ((target == EXPORT_DECL ? export_decl : export_formula)(spec, result, remarks)) {
        remark_on_inputs(spec, remarks);
        remark_on_assertions(spec, remarks);
    } else {
        return false;
    }
    if (target != EXPORT_DECL)
        remark_on_conditions(spec, remarks);
    return true;
}

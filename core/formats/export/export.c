#include "core/formats/export/export.h"

#include "core/formats/export/formula.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/model/template.h"

enum { LINE_WIDTH = 100 };

static uint32_t line_of(const Spec *spec, Span span) {
    return source_line_of(spec->source, span.start);
}

static void write_names(const Spec *spec, const Expr *expr, Text *text) {
    if (expr->kind == EXPR_ATOM)
        ltlf_spell_name(spec->symbols.items[expr->symbol].name, text);
    for (uint32_t i = 0; i < expr->count; i++) {
        text_append(text, i == 0 ? "" : expr->kind == EXPR_TEMPLATE ? ", " : " | ");
        write_names(spec, expr->operands[i], text);
    }
}

// A Declare constraint as a .ltlf file spells it.
static void write_constraint(const Spec *spec, const Expr *expr, bool weakened, Text *text) {
    if (expr->kind == EXPR_OPERATOR) {
        text_append_char(text, '!');
        expr = expr->operands[0];
    }
    text_append(text, (weakened ? template_kept(expr->called) : expr->called)->identifier);
    if (expr->times != 1)
        text_format(text, "%u", expr->times);
    text_append_char(text, '(');
    write_names(spec, expr, text);
    text_append_char(text, ')');
}

static void write_activities(const Spec *spec, Text *text) {
    size_t line_start = text->length;
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        const char *name = spec->symbols.items[i].name;
        if (i > 0 && text->length - line_start + strlen(name) + strlen(", \"\"") > LINE_WIDTH) {
            text_append_char(text, '\n');
            line_start = text->length;
        }
        text_append(text, text->length == line_start ? "activities " : ", ");
        ltlf_spell_name(name, text);
    }
    text_repeat(text, "\n", (spec->symbols.count > 0) + (spec->clauses.count > 0));
}

static bool is_left_out(const Clause *clause) {
    return clause->weakened && clause->formula == FORMULA_TRUE;
}

static void write_model(const Spec *spec, Text *text) {
    write_activities(spec, text);
    VEC_FOR_EACH (clause, &spec->clauses) {
        bool left_out = is_left_out(clause);
        text_append(text, left_out ? "# Left out, as it has conditions: " : "");
        write_constraint(spec, clause->expr, clause->weakened && !left_out, text);
        text_append(text, clause->weakened && !left_out ? " # Without its conditions.\n" : "\n");
    }
}

// Spells each next operator so that it needs no option to be read as it was here.
static void pin_nexts(const char *source, const Expr *expr, EditVec *edits) {
    if (expr->kind == EXPR_OPERATOR && (expr->op == OP_NEXT || expr->op == OP_WEAK_NEXT)) {
        // In a word such as GXF, an N needs blanks around it.
        static const char *const SPELLINGS[2][2] = {{" X ", " N "}, {" X", " N"}};
        Span token = expr->token;
        bool apart_before = token.start == 0 || strchr(" \n(!", source[token.start - 1]);
        bool apart_after = strchr(" (", source[token.end]);
        const char *spelling = SPELLINGS[apart_after][expr->op == OP_WEAK_NEXT];
        VEC_PUSH(edits, (Edit){token, spelling + apart_before});
    }
    for (uint32_t i = 0; i < expr->count; i++)
        pin_nexts(source, expr->operands[i], edits);
}

static void write_own_text(const Spec *spec, Text *text) {
    EditVec edits = {0};
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->expr && spec->options.next != NEXT_AUTO)
            pin_nexts(source_text(spec->source), statement->expr, &edits);
    edits_apply(spec->source, edits.items, edits.count, text);
    VEC_FREE(&edits);
}

static void write_closed_alphabet(const Spec *spec, Text *text, Text *remarks) {
    text_append(text, "\n# The alphabet is closed.\n");
    for (uint32_t i = 0; i < spec->alphabet.activities.count; i++) {
        text_append(text, i ? " | " : "G(");
        ltlf_spell_name(atom_name(spec->formulas, spec->alphabet.activities.items[i]), text);
    }
    text_append(text, ")\n");
    text_append(remarks, "the closed alphabet is written as one more constraint\n");
}

static void export_ltlf(const Spec *spec, Text *result, Text *remarks) {
    if (spec->format == FORMAT_LTLF)
        write_own_text(spec, result);
    else
        write_model(spec, result);
    if (spec->alphabet.closed)
        write_closed_alphabet(spec, result, remarks);
}

static void remark_on_conditions(const Spec *spec, Text *remarks) {
    VEC_FOR_EACH (clause, &spec->clauses) {
        if (!clause->weakened)
            continue;
        text_format(remarks, "line %u: ", line_of(spec, clause->span));
        text_append(remarks, is_left_out(clause) ? "left out `" : "weakened to `");
        write_constraint(spec, clause->expr, !is_left_out(clause), remarks);
        text_append(remarks, "`, as its conditions cannot be exported\n");
    }
}

static void remark_on_assertions(const Spec *spec, Text *remarks) {
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->kind == STATEMENT_ASSERT || statement->kind == STATEMENT_ALLOW)
            text_format(remarks, "line %u: left out an `%s`, which is no constraint\n",
                        line_of(spec, statement->span),
                        statement->kind == STATEMENT_ASSERT ? "assert" : "allow");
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
    if (target == EXPORT_DECL) {
        text_append(remarks, "this file cannot be written as .decl\n");
        return false;
    }
    if (target == EXPORT_LTLF)
        export_ltlf(spec, result, remarks);
    else if (export_formula(spec, result, remarks))
        remark_on_assertions(spec, remarks);
    else
        return false;
    remark_on_conditions(spec, remarks);
    return true;
}

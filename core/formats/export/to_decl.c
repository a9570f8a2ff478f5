#include "core/formats/export/to_decl.h"

#include "core/formats/declare/declare.h"
#include "core/formats/export/settings.h"
#include "core/model/english/describe.h"
#include "core/model/template_call.h"

static uint32_t line_of(const Spec *spec, Span span) {
    return source_line_of(spec->source, span.start);
}

static const char *name_at(const Spec *spec, const Expr *argument, uint32_t index) {
    return spec->symbols.items[activity_at(argument, index)->symbol].name;
}

static bool is_activity(const Spec *spec, const Expr *expr) {
    return expr->kind == EXPR_ATOM && spec->symbols.items[expr->symbol].kind == SYMBOL_ACTIVITY;
}

static bool is_argument(const Spec *spec, const Expr *expr) {
    bool is_choice = expr_is_operator(expr, OP_OR);
    for (uint32_t i = 0; is_choice && i < expr->count; i++)
        is_choice = is_activity(spec, expr->operands[i]);
    return is_choice || is_activity(spec, expr);
}

// NULL if .decl can say the clause.
static const char *objection_to(const Spec *spec, const Clause *clause) {
    bool is_negation = expr_is_operator(clause->expr, OP_NOT);
    const Expr *call = is_negation ? clause->expr->operands[0] : clause->expr;
    if (call->kind != EXPR_TEMPLATE || clause->formula != clause->expr->formula)
        return spec_is_declare(spec) ? NULL
                                     : "a .decl file has only Declare templates, read at the start";
    for (uint32_t i = 0; i < call->count; i++)
        if (!is_argument(spec, call->operands[i]))
            return "a .decl template takes only activities; declare its arguments with "
                   "`activities`";
    return NULL;
}

static const char *field_of(const Clause *clause, uint32_t index) {
    const ConditionedCall *call = clause_conditioned_call(clause);
    return call ? call->fields[index] : "";
}

void decl_write_template(const Clause *clause, Text *text) {
    const Expr *call = clause_template(clause);
    text_format(text, "%s%s", call == clause->expr ? "" : "!", call->called->name);
    if (call->times != 1 || template_demand(call->called) == DEMAND_EXACTLY)
        text_format(text, "%u", call->times);
}

void decl_write_constraint(const Spec *spec, const Clause *clause, Text *text) {
    const Expr *call = clause_template(clause);
    decl_write_template(clause, text);
    for (uint32_t i = 0; i < call->count; i++) {
        uint32_t count = activity_count(call->operands[i]);
        text_format(text, "%s%s", i ? ", " : "[", count > 1 ? "{" : "");
        for (uint32_t j = 0; j < count; j++)
            text_format(text, "%s%s", j ? ", " : "", name_at(spec, call->operands[i], j));
        text_append(text, count > 1 ? "}" : "");
    }
    text_append_char(text, ']');
    // A template of one activity has no field for a target.
    bool skips = call->count == 1 && !*field_of(clause, FIELD_CORRELATION) &&
                 !(clause->conditions && clause_conditioned_call(clause)->is_garbled);
    for (uint32_t i = 0; i < FIELD_COUNT; i++)
        if (i != FIELD_CORRELATION || !skips)
            text_format(text, " |%s", field_of(clause, i));
}

static void write_model(const Spec *spec, Text *text) {
    if (spec->alphabet.closed)
        text_append(text, "# ltlf-lint: alphabet closed\n");
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_ACTIVITY)
            text_format(text, "activity %s\n", symbol->name);
    VEC_FOR_EACH (clause, &spec->clauses) {
        decl_write_constraint(spec, clause, text);
        text_append_char(text, '\n');
    }
}

static Edit rewrite_constraint(const Spec *spec, const Clause *clause, Arena *arena) {
    const char *source = source_text(spec->source);
    Span statement = spec->statements.items[clause->statement].span;
    const char *weight = memchr(source + clause->span.end, ';', statement.end - clause->span.end);
    Text text = {0};
    decl_write_constraint(spec, clause, &text);
    if (weight)
        text_append_bytes(&text, weight, (size_t)(source + statement.end - weight));
    return (Edit){statement, text_move_to(&text, arena)};
}

// Keeps the declarations, the lines about attributes and the comments as they are.
static void write_own_text(const Spec *spec, Text *text) {
    const char *source = source_text(spec->source);
    Arena arena = {0};
    EditVec edits = {0};
    Settings settings = settings_of(spec->options);
    settings.values[READ_SETTING_DIALECT] = DIALECT_RUM;
    settings_correct(spec, &settings, &edits);
    VEC_FOR_EACH (clause, &spec->clauses)
        VEC_PUSH(&edits, rewrite_constraint(spec, clause, &arena));
    VEC_FOR_EACH (comment, &spec->comments) {
        Span slashes = {comment->start,
                        comment->start + (uint32_t)strspn(source + comment->start, "/")};
        if (span_length(slashes))
            VEC_PUSH(&edits, (Edit){slashes, strchr(" \r\n", source[slashes.end]) ? "#" : "# "});
    }
    if (spec->alphabet.closed)
        settings_state(spec, &settings, READ_SETTING_ALPHABET, text);
    // The one sign of the Alloy dialect that stays.
    if (strncmp(source, "trace ", strlen("trace ")) == 0 || strstr(source, "\ntrace "))
        settings_state(spec, &settings, READ_SETTING_DIALECT, text);
    write_edited(spec, &edits, text);
    VEC_FREE(&edits);
    arena_free(&arena);
}

static bool is_same_argument(const Spec *spec, const Expr *argument, const Spec *again,
                             const Expr *twin) {
    bool is_same = activity_count(argument) == activity_count(twin);
    for (uint32_t i = 0; is_same && i < activity_count(argument); i++)
        is_same = strcmp(name_at(spec, argument, i), name_at(again, twin, i)) == 0;
    return is_same;
}

// NULL if the clause is read back as it was.
static const char *what_changed(const Spec *spec, const Clause *clause, const Spec *again,
                                const Clause *twin) {
    const Expr *call = clause_template(clause), *other = twin ? clause_template(twin) : NULL;
    bool is_same = other && other->called == call->called && other->times == call->times;
    for (uint32_t i = 0; is_same && i < call->count; i++)
        is_same = is_same_argument(spec, call->operands[i], again, other->operands[i]);
    if (!is_same)
        return "a .decl file has no quotes, and would misread this constraint; rename an activity "
               "that has a bar, a comma, a bracket, or a blank at an end";
    for (uint32_t i = 0; is_same && i < call->count; i++)
        is_same = strcmp(field_of(clause, i), field_of(twin, i)) == 0;
    if (is_same && twin->weakened == clause->weakened)
        return NULL;
    return "a .decl file cannot hold this condition; write it as "
           "`[activation][correlation][time]`, "
           "with no `|` or ` #` in a value";
}

static void report_lost_activity(const Spec *spec, const Spec *again, Text *remarks) {
    StringTable read = {0};
    VEC_FOR_EACH (symbol, &again->symbols)
        string_table_add(&read, symbol->name);
    VEC_FOR_EACH (symbol, &spec->symbols) {
        if (symbol->kind != SYMBOL_ACTIVITY || string_table_has(&read, symbol->name))
            continue;
        text_format(remarks, "line %u: a .decl file cannot spell the name ",
                    line_of(spec, symbol->span));
        describe_name(symbol->name, remarks);
        text_append(remarks, "; rename it\n");
        break;
    }
    string_table_free(&read);
}

// Names and conditions have no escapes in a .decl file, so the reader has the last word.
static bool reads_back(const Spec *spec, const Text *text, Text *remarks) {
    Source *source = source_from_utf8(text_string(text), text->length);
    Spec *again = format_read(&DECL_FORMAT, source, (ReadOptions){0}, NULL);
    size_t before = remarks->length;
    if (again->refusal)
        text_format(remarks, "as .decl, %s\n", again->refusal);
    for (uint32_t i = 0; i < spec->clauses.count && remarks->length == before; i++) {
        const Clause *clause = &spec->clauses.items[i];
        const Clause *twin = i < again->clauses.count ? &again->clauses.items[i] : NULL;
        const char *change = what_changed(spec, clause, again, twin);
        if (change)
            text_format(remarks, "line %u: %s\n", line_of(spec, clause->span), change);
    }
    if (remarks->length == before)
        report_lost_activity(spec, again, remarks);
    if (remarks->length == before && again->errors.count)
        text_format(remarks, "as .decl, it would not be read: %s\n",
                    again->errors.items[0].message);
    spec_delete(again);
    return remarks->length == before;
}

static void remark_on_extensions(const Spec *spec, Text *remarks) {
    VEC_FOR_EACH (clause, &spec->clauses) {
        const Expr *call = clause_template(clause);
        uint32_t line = line_of(spec, clause->span);
        if (call != clause->expr)
            text_format(remarks, "line %u: not every tool reads a negated constraint\n", line);
        if (activity_count(call->operands[0]) + activity_count(call->operands[call->count - 1]) > 2)
            text_format(remarks, "line %u: other tools do not read `{a, b}` as either activity\n",
                        line);
    }
}

static void remark_on_losses(const Spec *spec, Text *remarks) {
    bool has_names = false;
    VEC_FOR_EACH (statement, &spec->statements)
        has_names |= statement->name && statement->kind == STATEMENT_CONSTRAINT;
    const char *source = source_text(spec->source);
    if (has_names)
        text_append(remarks, "left out the constraints' names\n");
    if (spec->comments.count)
        text_append(remarks, "left out the comments\n");
    if (spec->format == FORMAT_MINERFUL_JSON &&
        (strstr(source, "\"support\"") || strstr(source, "\"confidence\"")))
        text_append(remarks, "left out support, confidence and the other measures\n");
}

bool export_decl(const Spec *spec, Text *result, Text *remarks) {
    VEC_FOR_EACH (clause, &spec->clauses) {
        const char *objection = objection_to(spec, clause);
        if (objection) {
            text_format(remarks, "line %u: %s\n", line_of(spec, clause->span), objection);
            return false;
        }
    }
    Text text = {0};
    (spec->format == FORMAT_DECL ? write_own_text : write_model)(spec, &text);
    bool is_faithful = reads_back(spec, &text, remarks);
    if (is_faithful) {
        text_append_bytes(result, text_string(&text), text.length);
        remark_on_extensions(spec, remarks);
        if (spec->format != FORMAT_DECL)
            remark_on_losses(spec, remarks);
    }
    text_free(&text);
    return is_faithful;
}

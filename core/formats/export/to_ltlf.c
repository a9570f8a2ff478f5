#include "core/formats/export/to_ltlf.h"

#include "core/formats/export/events.h"
#include "core/formats/export/settings.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/model/template_call.h"

enum { LINE_WIDTH = 100 };

static void write_call(EventWriter *writer, const Template *called, uint32_t times,
                       const Formula *arguments, Text *text) {
    text_append(text, called->identifier);
    if (times != 1)
        text_format(text, "%u", times);
    for (uint32_t i = 0; i < called->arity; i++) {
        text_append(text, i ? ", " : "(");
        event_write(writer, arguments[i], text);
    }
    text_append_char(text, ')');
}

static bool is_left_out(const Clause *clause) {
    return clause->weakened && clause->formula == FORMULA_TRUE;
}

// As it was checked; without its conditions if it was not.
static void write_constraint(EventWriter *writer, const Clause *clause, Text *text) {
    const Expr *call = clause_template(clause);
    const ConditionedCall *conditioned = clause_conditioned_call(clause);
    Application checked = {.called = call->called};
    for (uint32_t i = 0; i < call->count; i++)
        checked.arguments[i] = call->operands[i]->formula;
    if (conditioned && !is_left_out(clause))
        checked = conditioned->checked;
    if (checked.called) {
        text_append(text, call == clause->expr ? "" : "!");
        write_call(writer, checked.called, call->times, checked.arguments, text);
    } else {
        event_write(writer, clause->formula, text);
    }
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
    text_append(text, spec->symbols.count ? "\n" : "");
}

static void write_model(const Spec *spec, Text *text) {
    EventWriter *writer = event_writer_new(spec);
    Text body = {0};
    VEC_FOR_EACH (clause, &spec->clauses) {
        text_append(&body, is_left_out(clause) ? "# Left out, as it has conditions: " : "");
        write_constraint(writer, clause, &body);
        if (clause->weakened && !is_left_out(clause))
            text_append(&body, call_is_checked_plain(clause_conditioned_call(clause))
                                   ? " # Without its conditions."
                                   : " # Weaker than its conditions.");
        text_append_char(&body, '\n');
    }
    write_activities(spec, text);
    event_writer_declare(writer, text);
    text_format(text, "%s%s", body.length ? "\n" : "", text_string(&body));
    text_free(&body);
    event_writer_delete(writer);
}

void remark_on_conditions(const Spec *spec, Text *remarks) {
    EventWriter *writer = NULL;
    VEC_FOR_EACH (clause, &spec->clauses) {
        if (!clause->weakened || !clause->conditions)
            continue;
        writer = writer ? writer : event_writer_new(spec);
        text_format(remarks, "line %u: %s `", source_line_of(spec->source, clause->span.start),
                    is_left_out(clause) ? "left out" : "weakened to");
        write_constraint(writer, clause, remarks);
        text_format(remarks, "`, as %s\n", clause_conditioned_call(clause)->obstacle);
    }
    event_writer_delete(writer);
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

// Returns whether a comment of the export settles the alphabet.
static bool write_own_text(const Spec *spec, Text *text) {
    EditVec edits = {0};
    Settings settings = settings_of(spec->options);
    settings_correct(spec, &settings, &edits);
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->expr && spec->options.next != NEXT_AUTO &&
            !settings.stated[READ_SETTING_NEXT])
            pin_nexts(source_text(spec->source), statement->expr, &edits);
    settings_state(spec, &settings, READ_SETTING_READ_AT, text);
    // One more constraint would be read at the last step too.
    bool needs_comment = spec->alphabet.closed && spec->options.read_at == READ_AT_LAST;
    if (needs_comment)
        settings_state(spec, &settings, READ_SETTING_ALPHABET, text);
    write_edited(spec, &edits, text);
    VEC_FREE(&edits);
    return needs_comment || settings.stated[READ_SETTING_ALPHABET];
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

void export_ltlf(const Spec *spec, Text *result, Text *remarks) {
    bool is_alphabet_said = false;
    if (spec->notation->write_ltlf)
        spec->notation->write_ltlf(spec, result, remarks);
    else if (spec_is_declare(spec))
        write_model(spec, result);
    else
        is_alphabet_said = write_own_text(spec, result);
    if (spec->alphabet.closed && !is_alphabet_said)
        write_closed_alphabet(spec, result, remarks);
}

#include "tests/fuzz/target.h"

#include "core/base/limits.h"
#include "core/formats/export/export.h"
#include "core/formats/formats.h"
#include "core/model/english/describe.h"
#include "core/model/scenario.h"
#include "core/model/template.h"
#include "core/model/text/characters.h"

Spec *fuzz_read(const uint8_t *data, size_t size, SpecFormat format) {
    Text error = {0};
    Source *source = source_decode((const char *)data, size, &error);
    REQUIRE(source || error.length > 0);
    text_free(&error);
    ReadOptions options = {
        .next = size % 3, .dialect = size / 3 % 3, .closed_alphabet = size / 9 % 2};
    return spec_read(source ? source : source_from_utf8((const char *)data, size), format, options,
                     NULL);
}

Spec *fuzz_read_again(const Spec *spec, const Text *text) {
    return spec_read(source_from_utf8(text_string(text), text->length), spec->format, spec->asked,
                     NULL);
}

static bool splits_character(const Source *source, uint32_t offset) {
    for (uint32_t back = 1; back < 4 && back <= offset; back++) {
        uint32_t end = offset - back;
        character_next(source_text(source), &end, source_length(source));
        if (end > offset)
            return true;
    }
    return false;
}

void require_span(const Spec *spec, Span span) {
    REQUIRE(span.start <= span.end && span.end <= source_length(spec->source));
    REQUIRE(!splits_character(spec->source, span.start));
    REQUIRE(!splits_character(spec->source, span.end));
}

void require_one_line(const char *text) {
    REQUIRE(!text || !strpbrk(text, "\r\n"));
}

static void require_expr(const Spec *spec, const Expr *expr, Span around) {
    require_span(spec, expr->span);
    require_span(spec, expr->outer);
    require_span(spec, expr->token);
    REQUIRE(span_encloses(around, expr->outer) && span_encloses(expr->outer, expr->span));
    REQUIRE(span_encloses(expr->span, expr->token));
    REQUIRE(expr->formula < spec->formulas->nodes.count);
    REQUIRE(expr->kind != EXPR_ATOM || expr->symbol < spec->symbols.count);
    REQUIRE(expr->kind != EXPR_TEMPLATE ||
            (expr->count == expr->called->arity && expr->times <= LIMIT_COUNT));
    for (uint32_t i = 0; i < expr->count; i++)
        require_expr(spec, expr->operands[i], expr->span);
}

static void require_statements(const Spec *spec) {
    uint32_t end = 0;
    VEC_FOR_EACH (statement, &spec->statements) {
        require_span(spec, statement->span);
        REQUIRE(statement->span.start >= end);
        end = statement->span.end;
        require_one_line(statement->name);
        REQUIRE((statement->expr == NULL) == (statement->kind == STATEMENT_DECLARATION ||
                                              statement->kind == STATEMENT_SCENARIO));
        if (statement->expr)
            require_expr(spec, statement->expr, statement->span);
    }
}

static void require_clauses(const Spec *spec) {
    uint32_t end = 0;
    Text description = {0};
    VEC_FOR_EACH (clause, &spec->clauses) {
        require_span(spec, clause->span);
        require_span(spec, clause->trigger_span);
        REQUIRE(clause->span.start >= end && span_encloses(clause->span, clause->trigger_span));
        end = clause->span.end;
        REQUIRE(span_encloses(spec->statements.items[clause->statement].span, clause->span));
        REQUIRE(clause->formula != NO_FORMULA);
        REQUIRE(clause->weakened || spec->options.read_at == READ_AT_LAST ||
                clause->formula == clause->expr->formula);
        REQUIRE(formula_node(spec->formulas, clause->formula).depth <= LIMIT_NESTING);
        describe_clause(spec, (uint32_t)(clause - spec->clauses.items), &description);
        describe_meaning(spec, clause->expr, &description);
    }
    require_one_line(text_string(&description));
    text_free(&description);
}

static void require_scenarios(const Spec *spec) {
    VEC_FOR_EACH (scenario, &spec->scenarios) {
        const Statement *statement = &spec->statements.items[scenario->statement];
        REQUIRE(spec_scenario(spec, statement) == scenario);
        REQUIRE(span_encloses(statement->span, scenario->span));
        uint32_t length = 0;
        for (uint32_t i = 0; i < scenario->step_count; length += scenario->steps[i++].times) {
            require_span(spec, scenario->steps[i].span);
            REQUIRE(span_encloses(scenario->span, scenario->steps[i].span));
            REQUIRE(scenario->steps[i].first == length && scenario->steps[i].times > 0);
        }
        REQUIRE(length == scenario->length && length > 0 && length <= LIMIT_SCENARIO_STEPS);
    }
}

static void require_names(const Spec *spec) {
    uint32_t end = 0;
    VEC_FOR_EACH (occurrence, &spec->occurrences) {
        require_span(spec, occurrence->span);
        REQUIRE(occurrence->span.start >= end && occurrence->symbol < spec->symbols.count);
        end = occurrence->span.end;
    }
    VEC_FOR_EACH (symbol, &spec->symbols) {
        require_span(spec, symbol->span);
        require_one_line(symbol->name);
        REQUIRE(symbol->statement == NO_INDEX || symbol->statement < spec->statements.count);
    }
}

void require_well_formed(const Spec *spec) {
    REQUIRE(!spec->interrupted);
    REQUIRE(!spec->refusal || (!spec->statements.count && !spec->errors.count));
    require_statements(spec);
    require_clauses(spec);
    require_scenarios(spec);
    require_names(spec);
    VEC_FOR_EACH (error, &spec->errors) {
        require_span(spec, error->span);
        REQUIRE(*error->message);
        require_one_line(error->message);
        require_one_line(error->help);
        require_one_line(error->mending.title);
    }
    require_one_line(spec->refusal);
    VEC_FOR_EACH (note, &spec->notes)
        require_one_line(*note);
    VEC_FOR_EACH (comment, &spec->comments)
        require_span(spec, *comment);
    VEC_FOR_EACH (ignore, &spec->ignores)
        require_span(spec, ignore->rule_span);
}

// The export needs no options, and has the same constraints.
static void require_exportable(const Spec *spec) {
    Text text = {0}, remarks = {0};
    bool exported = spec_export(spec, EXPORT_LTLF, &text, &remarks);
    REQUIRE(exported == (!spec->errors.count && !spec->refusal));
    if (exported) {
        Source *source = source_from_utf8(text_string(&text), text.length);
        Spec *again = spec_read(source, FORMAT_LTLF, (ReadOptions){0}, NULL);
        uint32_t kept = spec->alphabet.closed;
        VEC_FOR_EACH (clause, &spec->clauses)
            kept += !clause->weakened || clause->formula != FORMULA_TRUE;
        REQUIRE(again->errors.count == 0 && again->clauses.count >= kept);
        REQUIRE(again->alphabet.activities.count == spec->alphabet.activities.count);
        spec_delete(again);
    }
    text_free(&text);
    text_free(&remarks);
}

// The export reads its own text back, and says why if it refuses.
static void require_decl_export(const Spec *spec) {
    Text text = {0}, remarks = {0};
    bool exported = spec_export(spec, EXPORT_DECL, &text, &remarks);
    REQUIRE(exported ? !spec->errors.count : remarks.length && !text.length);
    text_free(&text);
    text_free(&remarks);
}

int fuzz_reader(const uint8_t *data, size_t size, SpecFormat format) {
    Spec *spec = fuzz_read(data, size, format);
    require_well_formed(spec);
    require_exportable(spec);
    require_decl_export(spec);
    spec_delete(spec);
    return 0;
}

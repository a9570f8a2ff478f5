// A whole check: findings point into the text, witnesses hold, and fixes leave a readable file.
#include "core/lint/fixes/fix_all.h"
#include "core/logic/evaluator.h"
#include "tests/fuzz/target.h"

// Short, since a hard formula is no fault.
static const double SECONDS = 0.2;

static void require_finding(const Spec *spec, const Finding *finding) {
    require_span(spec, finding->span);
    REQUIRE(*finding->message);
    require_one_line(finding->message);
    require_one_line(finding->label);
    require_one_line(finding->help);
    VEC_FOR_EACH (note, &finding->notes)
        require_one_line(*note);
    VEC_FOR_EACH (member, &finding->core)
        REQUIRE(*member < spec->clauses.count);
    VEC_FOR_EACH (related, &finding->related)
        require_span(spec, related->span);
    VEC_FOR_EACH (fix, &finding->fixes) {
        require_one_line(fix->title);
        uint32_t end = 0;
        VEC_FOR_EACH (edit, &fix->edits) {
            require_span(spec, edit->span);
            REQUIRE(edit->span.start >= end);
            end = edit->span.end;
        }
    }
}

static void require_witness(const Spec *spec, const Trace *witness) {
    REQUIRE(alphabet_admits(&spec->alphabet, witness));
    VEC_FOR_EACH (clause, &spec->clauses)
        REQUIRE(formula_holds(spec->formulas, clause->formula, witness));
}

static void require_fixable(const Spec *spec, const Report *report, const LintOptions *options) {
    Budget budget;
    budget_start(&budget, SECONDS);
    Text text = {0};
    if (fix_all(spec, report, options, &budget, &text) > 0) {
        Spec *fixed = fuzz_read_again(spec, &text);
        REQUIRE(fixed->errors.count == 0 && fixed->comments.count >= spec->comments.count);
        spec_delete(fixed);
    }
    text_free(&text);
}

static void check_as(const uint8_t *data, size_t size, SpecFormat format) {
    Spec *spec = fuzz_read(data, size, format);
    LintOptions options = {.verify = true};
    Budget budget;
    budget_start(&budget, SECONDS);
    Report *report = lint_check(spec, &options, &budget, NULL, NULL);
    VEC_FOR_EACH (finding, &report->findings)
        require_finding(spec, finding);
    if (report->verdict == VERDICT_SAT)
        require_witness(spec, report->witness);
    require_fixable(spec, report, &options);
    report_delete(report);
    spec_delete(spec);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_as(data, size, FORMAT_LTLF);
    check_as(data, size, FORMAT_DECL);
    return 0;
}

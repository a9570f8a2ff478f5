#include "core/lint/each_part.h"

#include "core/model/parts.h"

static const double PART_SHARE = 0.5;

static Verdict worse(Verdict a, Verdict b) {
    static const int BADNESS[] = {
        [VERDICT_SAT] = 0, [VERDICT_INVALID] = 1, [VERDICT_UNKNOWN] = 2, [VERDICT_UNSAT] = 3};
    return BADNESS[b] > BADNESS[a] ? b : a;
}

static void add_stats(SolverStats *total, const SolverStats *added) {
    total->questions += added->questions;
    total->sat_calls += added->sat_calls;
    total->sat_conflicts += added->sat_conflicts;
    total->states += added->states;
    total->cubes += added->cubes;
    total->frames = added->frames > total->frames ? added->frames : total->frames;
    total->unrolled = added->unrolled > total->unrolled ? added->unrolled : total->unrolled;
    total->rejected_witnesses += added->rejected_witnesses;
}

// Takes the part's report over.
static void absorb(Report *whole, Report *report, const Part *part) {
    VEC_FOR_EACH (finding, &report->findings) {
        indices_select(&finding->core, &part->clauses);
        VEC_PUSH(&whole->findings, *finding);
    }
    report->findings.count = 0;
    whole->verdict = worse(whole->verdict, report->verdict);
    whole->complete &= report->complete;
    whole->partly_checked += report->partly_checked;
    add_stats(&whole->stats, &report->stats);
    if (!whole->witness) {
        whole->witness = report->witness;
        report->witness = NULL;
    }
    arena_absorb(&whole->arena, &report->arena);
    report_delete(report);
}

// What is about the text, and not about a part's clauses, was found with every part.
static void drop_repeats(Report *report) {
    uint32_t kept = 0;
    VEC_FOR_EACH (finding, &report->findings) {
        if (kept && findings_compare(finding, &report->findings.items[kept - 1]) == 0)
            finding_free(finding);
        else
            report->findings.items[kept++] = *finding;
    }
    report->findings.count = kept;
}

Report *lint_each_part(const Spec *spec, const LintOptions *options, const Budget *budget) {
    Report *whole = allocate_zeroed(1, sizeof *whole);
    *whole = (Report){.verdict = VERDICT_SAT, .complete = true};
    for (uint32_t i = 0; i < spec->parts.count; i++) {
        if (i && budget_exhausted(budget) && whole->verdict == VERDICT_UNKNOWN)
            break;
        Budget share;
        budget_start_share(&share, budget, i + 1 < spec->parts.count ? PART_SHARE : 1);
        Part part = part_of(spec, i);
        absorb(whole, lint_check(&part.spec, options, &share, NULL, NULL), &part);
        part_free(&part);
        report_sort(whole);
        drop_repeats(whole);
    }
    if (whole->verdict != VERDICT_SAT) {
        trace_delete(whole->witness);
        whole->witness = NULL;
    }
    return whole;
}

#include "cli/commands/diff.h"

#include "cli/commands/commands.h"
#include "cli/commands/doubts.h"
#include "cli/pool.h"
#include "core/formats/fret/fret.h"
#include "core/model/english/describe.h"

static const char *const ROLES_DIFFER =
    "the inputs or the assumptions differ, so inputs may force a conflict in only one of the two; "
    "`ltlf-lint check` tells";

// Where a file may not have been read as it was meant, the answer may not be what was asked for.
// NULL once the job has failed.
static Spec *read_version(Job *job) {
    Spec *spec = job_load(job) ? job_parse(job) : NULL;
    if (spec && job_refuse_syntax_errors(job, spec, "not compared")) {
        spec_delete(spec);
        return NULL;
    }
    if (spec)
        doubts_list(job, spec);
    return spec;
}

static Spec *read_earlier_version(Job *job) {
    Job earlier = {
        .arguments = job->arguments, .input = job->input->earlier, .error_style = job->error_style};
    budget_start_share(&earlier.budget, &job->budget, 1);
    Spec *spec = read_version(&earlier);
    text_append(&job->errors, text_string(&earlier.errors));
    text_append(&job->problem, text_string(&earlier.problem));
    job->status = earlier.status;
    job_free(&earlier);
    return spec;
}

static void doubt_definitions(Comparison *comparison) {
    const Spec *old = comparison->specs[SIDE_OLD], *new = comparison->specs[SIDE_NEW];
    char *name = old->format == FORMAT_FRET && new->format == FORMAT_FRET
                     ? fret_redefined_variable(old, new)
                     : NULL;
    if (!name)
        return;
    Text reason = {0};
    describe_name(name, &reason);
    text_append(&reason, " is defined differently, and definitions are not read");
    difference_doubt(&comparison->difference, text_move_to(&reason, &comparison->arena));
    free(name);
}

static void add_notes(Comparison *comparison) {
    Arena *arena = &comparison->arena;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const char *path = comparison->paths[side];
        const Spec *spec = comparison->specs[side];
        if (comparison->difference.only[side].is_contradictory)
            VEC_PUSH(&comparison->notes,
                     arena_format(arena, "%s%s allows no trace at all; `ltlf-lint check` says why",
                                  spec->parts.count > 1 ? "a component of " : "", path));
        if (spec->weak_nexts.count && !comparison->specs[other_side(side)]->bare_next_weak)
            VEC_PUSH(&comparison->notes,
                     arena_format(arena, "a bare X is the weak next only in %s", path));
        VEC_FOR_EACH (note, &spec->notes)
            VEC_PUSH(&comparison->notes, arena_format(arena, "%s: %s", path, *note));
    }
    if (comparison->difference.roles_differ)
        VEC_PUSH(&comparison->notes, ROLES_DIFFER);
}

static void compare(Job *job, const Spec *old, const Spec *new) {
    Comparison comparison = {.paths = {job->input->earlier->path, job->input->path},
                             .specs = {old, new}};
    comparison.difference = specs_compare(comparison.specs, &job->budget);
    doubt_definitions(&comparison);
    add_notes(&comparison);
    if (answers_in_json(job->arguments))
        comparison_write_json(&comparison, &job->output);
    else
        comparison_write_text(&comparison, job->output_style, &job->output);
    Shift shift = difference_shift(&comparison.difference);
    job->status = shift == SHIFT_UNKNOWN      ? STATUS_UNKNOWN
                  : shift == SHIFT_EQUIVALENT ? STATUS_CLEAN
                                              : STATUS_FINDINGS;
    difference_free(&comparison.difference);
    VEC_FREE(&comparison.notes);
    arena_free(&comparison.arena);
}

static void compare_versions(Job *job) {
    budget_start(&job->budget, job->input->settings->timeout);
    Spec *old = read_earlier_version(job);
    Spec *new = old ? read_version(job) : NULL;
    if (new)
        compare(job, old, new);
    spec_delete(old);
    spec_delete(new);
}

int command_diff(const Arguments *arguments) {
    const char *const *operands = arguments->operands.items;
    if (arguments->operands.count != 2) {
        console_complain("`diff` needs two files, OLD and NEW, but was given %u",
                         arguments->operands.count);
        return STATUS_TROUBLE;
    }
    if (strcmp(operands[0], "-") == 0 && strcmp(operands[1], "-") == 0) {
        console_complain("only one of OLD and NEW can be standard input");
        return STATUS_TROUBLE;
    }
    Inputs inputs = inputs_pair(arguments);
    int status = pool_run(&inputs, (PoolTask){.work = compare_versions});
    inputs_free(&inputs);
    return status;
}

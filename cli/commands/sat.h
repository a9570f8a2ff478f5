// What deciding a whole file and deciding each of its lines have in common.
#pragma once

#include "cli/job.h"
#include "cli/output/json.h"
#include "core/oracle/decide.h"

typedef struct {
    const char *word;
    Ink ink;
    int status;
} AnswerLook;

extern const AnswerLook ANSWERS[];

Decision sat_decide(const Job *job, const Spec *spec);
bool sat_has_core(const Job *job, const Decision *decision);
// The members of the answer's object.
void sat_write_json(Job *job, const Spec *spec, Origin origin, const Decision *decision,
                    double seconds);
// Goes on from the answer in the job's output, and adds its work to the decision's.
void sat_list_cores(Job *job, const Spec *spec, Decision *decision);

void sat_each_line(Job *job);

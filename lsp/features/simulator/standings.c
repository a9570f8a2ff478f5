// How the trace stands with each constraint, and with all of them.
#include "core/model/english/describe.h"
#include "lsp/features/simulator/simulation.h"

enum { MOST_LANE_CELLS = 4000, MOST_MEANINGS = 200 };

static const char *const STANDING_NAMES[] = {[STANDING_UNKNOWN] = "unknown",
                                             [STANDING_HOLDS] = "holds",
                                             [STANDING_WAITING] = "waiting",
                                             [STANDING_BROKEN] = "broken"};

static Judgement noted(Simulation *simulation, Judgement judgement) {
    if (judgement.standing == STANDING_BROKEN)
        marks_add(&simulation->breaking, judgement.step);
    return judgement;
}

// The clauses go first, since they are quick and the whole may use up the time.
void simulation_judge(Simulation *simulation) {
    const Spec *spec = simulation->spec;
    for (uint32_t clause = 0; clause < spec->clauses.count; clause++)
        VEC_PUSH(&simulation->clauses, noted(simulation, trial_clause(simulation->trial, clause)));
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->kind == STATEMENT_ASSERT)
            noted(simulation, trial_claim(simulation->trial, statement));
    simulation->together = noted(simulation, trial_together(simulation->trial));
}

static void add_judgement(const Simulation *simulation, cJSON *entry, Judgement judgement) {
    json_add_string(entry, "standing", STANDING_NAMES[judgement.standing]);
    if (judgement.standing == STANDING_BROKEN && simulation->trace->length)
        json_add_integer(entry, "step", judgement.step);
}

static void add_text(cJSON *entry, const char *key, Text *text) {
    json_add_string(entry, key, text_string(text));
    text_free(text);
}

static void describe_judgement(const Simulation *simulation, Judgement judgement, Text *text) {
    if (judgement.standing == STANDING_BROKEN && simulation->trace->length)
        text_format(text, "broken %s step %u", judgement.is_earliest ? "at" : "by",
                    judgement.step + 1);
    else if (judgement.as_checked == STANDING_UNKNOWN)
        text_append(text, "not decided in time");
    else
        text_format(text, "%s%s", STANDING_NAMES[judgement.as_checked],
                    judgement.standing == STANDING_UNKNOWN ? ", as far as it is checked" : "");
}

// How the clause stood at the end of each column.
static cJSON *lane_of(Simulation *simulation, uint32_t clause) {
    Judgement judgement = simulation->clauses.items[clause];
    cJSON *lane = cJSON_CreateArray();
    VEC_FOR_EACH (column, &simulation->columns) {
        uint32_t length = column->step + column->count;
        Standing standing = STANDING_BROKEN;
        if (judgement.standing != STANDING_BROKEN || length <= judgement.step) {
            bool is_known = judgement.standing == STANDING_BROKEN
                                ? judgement.is_earliest
                                : judgement.standing != STANDING_UNKNOWN;
            Answer answer =
                is_known ? trial_clause_after(simulation->trial, clause, length) : ANSWER_UNKNOWN;
            standing = answer == ANSWER_SAT     ? STANDING_HOLDS
                       : answer == ANSWER_UNSAT ? STANDING_WAITING
                                                : STANDING_UNKNOWN;
        }
        json_append(lane, cJSON_CreateStringReference(STANDING_NAMES[standing]));
    }
    return lane;
}

static cJSON *new_entry(const Simulation *simulation, const char *kind, Text *name,
                        const Expr *expr) {
    cJSON *entry = json_object_of("kind", cJSON_CreateString(kind));
    add_text(entry, "name", name);
    json_add(entry, "range", snapshot_range(simulation->request->snapshot, expr->span));
    if (simulation->spec->statements.count <= MOST_MEANINGS) {
        Text meaning = {0};
        describe_meaning(simulation->spec, expr, &meaning);
        add_text(entry, "meaning", &meaning);
    }
    return entry;
}

static cJSON *clause_entry(Simulation *simulation, uint32_t index) {
    const Spec *spec = simulation->spec;
    const Clause *clause = &spec->clauses.items[index];
    Judgement judgement = simulation->clauses.items[index];
    Text text = {0};
    describe_clause(spec, index, &text);
    cJSON *entry =
        new_entry(simulation, clause->is_assumption ? "assume" : "constraint", &text, clause->expr);
    add_judgement(simulation, entry, judgement);
    describe_judgement(simulation, judgement, &text);
    if (judgement.standing == STANDING_HOLDS && clause->trigger &&
        trial_triggers(simulation->trial, index) == ANSWER_UNSAT)
        text_append(&text, ", never set off");
    add_text(entry, "text", &text);
    if ((uint64_t)spec->clauses.count * simulation->columns.count <= MOST_LANE_CELLS)
        json_add(entry, "lane", lane_of(simulation, index));
    return entry;
}

// No trace has to show what an `allow` permits.
static cJSON *claim_entry(Simulation *simulation, const Statement *claim) {
    Judgement judgement = trial_claim(simulation->trial, claim);
    bool is_allow = claim->kind == STATEMENT_ALLOW;
    Text text = {0};
    describe_span(simulation->spec, claim->name ? claim->name_span : claim->expr->span, &text);
    cJSON *entry = new_entry(simulation, is_allow ? "allow" : "assert", &text, claim->expr);
    if (is_allow && judgement.fails) {
        json_add_string(entry, "standing", "absent");
        text_append(&text, "does not happen here");
    } else {
        add_judgement(simulation, entry, judgement);
        if (is_allow && judgement.standing == STANDING_HOLDS)
            text_append(&text, "happens here");
        else
            describe_judgement(simulation, judgement, &text);
    }
    add_text(entry, "text", &text);
    return entry;
}

void simulation_add_standings(Simulation *simulation) {
    cJSON *verdict = json_add(simulation->result, "verdict", cJSON_CreateObject());
    add_judgement(simulation, verdict, simulation->together);
    Text text = {0};
    simulation_describe_verdict(simulation, &text);
    add_text(verdict, "text", &text);

    cJSON *entries = json_add(simulation->result, "constraints", cJSON_CreateArray());
    for (uint32_t clause = 0; clause < simulation->clauses.count; clause++)
        json_append(entries, clause_entry(simulation, clause));
    VEC_FOR_EACH (statement, &simulation->spec->statements)
        if (statement_is_claim(statement))
            json_append(entries, claim_entry(simulation, statement));
}

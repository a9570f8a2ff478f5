#include "cli/commands/replay.h"
#include "cli/output/json.h"

static void write_examples(const Score *score, Text *text) {
    json_strings(text, "examples", score->examples, score_example_count(score));
}

static void write_score(const Spec *spec, const Score *score, Text *text) {
    json_object(text, NULL);
    json_string(text, "name", score->statement->name);
    json_range(text, spec->source, score->statement->expr->span);
    json_integer(text, "violated", score->violated);
    if (score->has_trigger)
        json_integer(text, "activated", score->activated);
    else
        json_null(text, "activated");
    write_examples(score, text);
    if (score->undecided) {
        json_integer(text, "undecided", score->undecided);
        json_string(text, "reason", score->doubt);
    }
    json_end_object(text);
}

static void write_declarations(const Audit *audit, Text *text) {
    json_object(text, "declarations");
    json_integer(text, "violated", audit->declarations.violated);
    write_examples(&audit->declarations, text);
    json_string(text, "reason", audit->misfit);
    json_end_object(text);
}

static void write_strangers(const StrangerVec *strangers, const char *key, Text *text) {
    json_array(text, key);
    VEC_FOR_EACH (stranger, strangers) {
        json_object(text, NULL);
        json_string(text, "name", stranger->name);
        json_string(text, "nearest", stranger->nearest);
        json_end_object(text);
    }
    json_end_array(text);
}

static void write_step(const Portrait *portrait, const PortraitStep *step, Text *text) {
    json_object(text, NULL);
    json_integer(text, "line", step->line);
    json_string(text, "activity", step->activity);
    json_object(text, "values");
    for (uint32_t key = 0; key < portrait->keys.count; key++)
        if (step->values[key])
            json_string(text, portrait->keys.items[key], step->values[key]);
    json_end_object(text);
    json_end_object(text);
}

static void write_index(Text *text, const char *key, uint32_t index, uint32_t count) {
    if (index < count)
        json_integer(text, key, index);
    else
        json_null(text, key);
}

static void write_portrait(const Portrait *portrait, Text *text) {
    json_object(text, "case");
    json_string(text, "id", portrait->id);
    json_string(text, "log", portrait->log);
    json_array(text, "steps");
    VEC_FOR_EACH (step, &portrait->steps)
        write_step(portrait, step, text);
    json_end_array(text);
    json_array(text, "violations");
    VEC_FOR_EACH (violation, &portrait->violations) {
        json_object(text, NULL);
        write_index(text, "step", violation->step, portrait->steps.count);
        write_index(text, "constraint", violation->score, NO_INDEX);
        json_end_object(text);
    }
    json_end_array(text);
    json_end_object(text);
}

void replay_write_json(const Outcome *outcome, Text *text) {
    const Audit *audit = outcome->audit;
    json_object(text, NULL);
    json_integer(text, "cases", audit->cases);
    json_integer(text, "events", audit->events);
    json_integer(text, "conforming", audit->conforming);
    json_integer(text, "undecided", audit->undecided);
    json_integer(text, "emptyCases", audit->survey.empty_cases);
    json_array(text, "constraints");
    VEC_FOR_EACH (score, &audit->scores)
        write_score(audit->spec, score, text);
    json_end_array(text);
    if (audit->misfit)
        write_declarations(audit, text);
    write_strangers(&outcome->strangers.in_logs, "onlyInLog", text);
    write_strangers(&outcome->strangers.in_spec, "onlyInSpecification", text);
    if (audit->portrait)
        write_portrait(audit->portrait, text);
    json_strings(text, "notes", audit->survey.notes.strings.items,
                 audit->survey.notes.strings.count);
    json_end_document(text);
}

// Gathers the attributes of one XES trace and its events. Globals are never filled in: public logs
// give placeholders there, such as `UNKNOWN` and the year 1970.
#pragma once

#include "core/formats/logs/intake.h"

// Zero with an intake is ready.
typedef struct {
    Intake *intake;
    uint64_t number; // Of the traces so far.
    Vec(Event) events;
    IndexVec cells; // Those of the case itself come first.
    Text texts;
    uint32_t id; // Into `texts`; 0 while it has none.

    // Of the present event. The texts are in `scratch`, by offsets that are 0 for none.
    Event event;
    uint32_t name, transition;
    IndexVec parts; // By key of the classifier.
    Text scratch;

    Vec(const char *) values;
    IndexVec slots; // As in a case. A key has one once it has occurred.
    Text key;
} XesCase;

void xes_case_free(XesCase *gathered);

// Those that return false have a fault then.
void xes_case_begin(XesCase *gathered);
bool xes_case_attribute(XesCase *gathered, const char *key, const char *value, uint64_t line);
bool xes_case_end(XesCase *gathered);
bool xes_event_begin(XesCase *gathered, uint64_t line);
bool xes_event_attribute(XesCase *gathered, const char *key, const char *value);
void xes_event_end(XesCase *gathered);

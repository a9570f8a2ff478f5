// Copies formulas from one specification to another, with the atoms and variables that they need.
// The other may be an excerpt of a large file, or the common ground of two files.
#pragma once

#include "core/model/spec.h"

// The value of an attribute that stands for all those that the model does not name.
#define OTHER_VALUE "(other)"

// Zero, but for the first two, is a start.
typedef struct {
    const Spec *from;
    Spec *to;         // Shares strings with `from`, which must outlive it.
    IntMap formulas;  // Those that were copied.
    IntMap variables; // Their numbers in `to`, plus one.
    bool is_inexact;  // A comparison could not be said in terms of the other's variables.
} Transplant;

// Without any text, atom or clause, but spelt as `like` is. It is ready after values_finish.
Spec *spec_new_blank(const Spec *like);

// Atoms go by name, and so do the values of an enumeration.
Formula transplant_formula(Transplant *transplant, Formula formula);
// Gives a variable its counterpart under this key, and with this domain unless the key is known.
uint32_t transplant_variable(Transplant *transplant, uint32_t variable, const char *key,
                             Domain domain);
// That the variable's counterpart has one of the names from position `first` on.
Formula transplant_names(Transplant *transplant, uint32_t variable, uint32_t first);
void transplant_free(Transplant *transplant);

// The position of this value in an enumeration, or NO_INDEX.
uint32_t domain_find_name(Domain domain, const char *name);
// True only if each value of the inner is one of the outer. Ranges must be equal.
bool domain_plainly_covers(Domain outer, Domain inner);

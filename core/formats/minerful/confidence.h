// How well the log bore out each constraint of a mined model.
#pragma once

#include "core/model/spec.h"

// By clause, from 0 to 1; 1 where none is given. NULL unless it is a MINERful model. The caller
// frees them.
double *minerful_confidences(const Spec *spec);

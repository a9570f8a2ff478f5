// How well the log bore out each constraint of a mined model.
#pragma once

#include "core/model/spec.h"

// The `confidences` of MINERFUL_FORMAT.
double *minerful_confidences(const Spec *spec);

// Example traces of a clause, within the one specification of its file that it belongs to.
#pragma once

#include "core/oracle/examples.h"

ClauseExamples examples_of(const Spec *spec, const Clause *clause, const Budget *budget);

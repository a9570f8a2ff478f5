// Linear arithmetic over several variables, which the host supplies.
#pragma once

typedef struct Arithmetic Arithmetic;

#pragma once

#define LTLF_LINT_VERSION "0.2.0"

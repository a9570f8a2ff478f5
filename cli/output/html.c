#include "cli/output/output.h"

const OutputFormat HTML_FORMAT = {0};

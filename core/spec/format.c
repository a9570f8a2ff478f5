#include "core/spec/format.h"

#include "core/spec/declare/declare.h"
#include "core/spec/ltlf/ltlf.h"

bool spec_format_text(const Spec *spec, Text *result) {
    if (spec->errors.count || spec->refusal || spec->interrupted)
        return false;
    if (spec->format == FORMAT_LTLF)
        ltlf_format_text(spec, result);
    else if (spec->format == FORMAT_DECL)
        decl_format_text(spec, result);
    return spec->format == FORMAT_LTLF || spec->format == FORMAT_DECL;
}

#include "core/formats/formats.h"

#include "core/formats/declare/declare.h"
#include "core/formats/foreign/foreign.h"
#include "core/formats/fret/fret.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/model/text/ascii.h"

static const struct {
    const char *extension;
    const Format *format;
} FORMATS[] = {
    [FORMAT_LTLF] = {".ltlf", &LTLF_FORMAT},
    [FORMAT_DECL] = {".decl", &DECL_FORMAT},
    [FORMAT_MINERFUL_JSON] = {".json", &MINERFUL_FORMAT},
    [FORMAT_DECLARE_XML] = {".xml", &DECLARE_XML_FORMAT},
    [FORMAT_FRET] = {".json", &FRET_FORMAT},
};

SpecFormat spec_format_of(const char *path) {
    const char *extension = strrchr(path, '.');
    for (SpecFormat format = 0; extension && format < COUNT_OF(FORMATS); format++)
        if (caseless_equal(extension, FORMATS[format].extension))
            return format;
    return FORMAT_LTLF;
}

Spec *spec_read(Source *source, SpecFormat format, ReadOptions options, const Budget *budget) {
    if (format == FORMAT_MINERFUL_JSON && fret_recognises(source))
        format = FORMAT_FRET;
    Spec *spec = format_read(FORMATS[format].format, source, options, budget);

    const char *refusal =
        spec_is_written_by_hand(spec) ? foreign_format_refusal(source, spec->errors.count) : NULL;
    return refusal ? spec_refuse(spec, refusal) : spec;
}

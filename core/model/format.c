#include "core/model/format.h"

#include "core/base/limits.h"

// An editor's buffer has not been through source_decode. Decoding can triple a file's size.
static bool is_oversized(const Source *source) {
    return source_encoding(source) == ENCODING_UTF8 && source_length(source) > LIMIT_FILE_BYTES;
}

Spec *format_read(const Format *format, Source *source, ReadOptions options, const Budget *budget) {
    SpecBuilder builder = builder_start(source, format->id, options);
    builder.spec->notation = format;
    if (is_oversized(source))
        builder.spec->refusal = builder_format(
            &builder, "this file is larger than the limit of %d MiB", LIMIT_FILE_BYTES >> 20);
    else
        format->read(&builder, budget);
    return builder_finish(&builder);
}

Spec *spec_refuse(Spec *spec, const char *refusal) {
    SpecBuilder builder = builder_start(spec->source, spec->format, spec->asked);
    builder.spec->notation = spec->notation;
    builder.spec->refusal = builder_format(&builder, "%s", refusal);
    spec->source = NULL;
    spec_delete(spec);
    return builder_finish(&builder);
}

Spec *spec_read_edited(const Spec *spec, const Edit *edits, uint32_t count, const Budget *budget) {
    Text text = {0};
    edits_apply(spec->source, edits, count, &text);
    Source *source = source_from_utf8(text_string(&text), text.length);
    text_free(&text);
    return format_read(spec->notation, source, spec->asked, budget);
}

bool spec_format_text(const Spec *spec, Text *result) {
    if (spec->errors.count || spec->refusal || spec->interrupted || !spec->notation->lay_out)
        return false;
    spec->notation->lay_out(spec, result);
    return true;
}

void spec_spell_name(const Spec *spec, const char *name, Text *text) {
    if (spec->notation->spell_name)
        spec->notation->spell_name(name, text);
    else
        text_append(text, name);
}

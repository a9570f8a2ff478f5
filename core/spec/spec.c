#include "core/spec/spec.h"

#include <strings.h>

#include "core/base/limits.h"
#include "core/spec/declare/declare.h"
#include "core/spec/ltlf/ltlf.h"

SpecFormat spec_format_of(const char *path) {
    const char *extension = strrchr(path, '.');
    if (!extension)
        return FORMAT_LTLF;
    if (strcasecmp(extension, ".decl") == 0)
        return FORMAT_DECL;
    if (strcasecmp(extension, ".json") == 0)
        return FORMAT_MINERFUL_JSON;
    return strcasecmp(extension, ".xml") == 0 ? FORMAT_DECLARE_XML : FORMAT_LTLF;
}

// An editor's buffer has not been through source_decode. Decoding can triple a file's size.
static bool is_oversized(const Source *source) {
    return source_encoding(source) == ENCODING_UTF8 && source_length(source) > LIMIT_FILE_BYTES;
}

Spec *spec_read(Source *source, SpecFormat format, ReadOptions options, const Budget *budget) {
    SpecBuilder builder = builder_start(source, format, options);
    if (is_oversized(source))
        builder.spec->refusal = builder_format(
            &builder, "this file is larger than the limit of %d MiB", LIMIT_FILE_BYTES >> 20);
    else if (format == FORMAT_LTLF)
        ltlf_read(&builder, budget);
    else
        declare_read(&builder, budget);
    return builder_finish(&builder);
}

void spec_delete(Spec *spec) {
    if (!spec)
        return;
    source_delete(spec->source);
    formula_store_delete(spec->formulas);
    VEC_FREE(&spec->alphabet.activities);
    VEC_FREE(&spec->statements);
    VEC_FREE(&spec->clauses);
    VEC_FREE(&spec->symbols);
    VEC_FREE(&spec->occurrences);
    VEC_FREE(&spec->errors);
    VEC_FREE(&spec->ignores);
    VEC_FREE(&spec->comments);
    VEC_FREE(&spec->weak_nexts);
    VEC_FREE(&spec->strong_nexts);
    VEC_FREE(&spec->notes);
    arena_free(&spec->arena);
    free(spec);
}

FormulaVec spec_clause_formulas(const Spec *spec, const IndexVec *clauses) {
    FormulaVec formulas = {0};
    VEC_FOR_EACH (clause, clauses)
        VEC_PUSH(&formulas, spec->clauses.items[*clause].formula);
    return formulas;
}

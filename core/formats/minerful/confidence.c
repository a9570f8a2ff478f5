#include "core/formats/minerful/confidence.h"

#include "core/formats/json/json_tree.h"

// A clause's span is its constraint's object.
static double confidence_of(const Spec *spec, Span span) {
    JsonTree tree =
        json_tree_parse(source_text(spec->source) + span.start, span_length(span), NULL);
    const JsonValue *value =
        tree.expected ? NULL : json_tree_member(&tree, tree.values.items, "confidence");
    // The program keeps the C locale, and a mined value may have more digits than a Number.
    double confidence = value && value->kind == JSON_SCALAR && tree.text[value->span.start] != 'n'
                            ? strtod(tree.text + value->span.start, NULL)
                            : 1;
    VEC_FREE(&tree.values);
    return confidence >= 1 ? 1 : confidence > 0 ? confidence : 0;
}

double *minerful_confidences(const Spec *spec) {

    double *confidences = allocate_zeroed(spec->clauses.count + 1, sizeof *confidences);
    for (uint32_t i = 0; i < spec->clauses.count; i++)
        confidences[i] = confidence_of(spec, spec->clauses.items[i].span);
    return confidences;
}

#include "core/model/log/datum.h"

#include <strings.h>

Datum datum_of_amount(Amount amount) {
    return (Datum){amount_exists(amount) ? "" : NULL, amount, false};
}

Datum datum_of_moment(Moment moment) {
    return datum_of_amount(moment == NO_MOMENT ? amount_none()
                                               : amount_of(number_divide(
                                                     number_of(moment), number_of(MOMENT_SECOND))));
}

static const char *plain_truth(const char *text) {
    if ((*text | 0x20) != 't' && (*text | 0x20) != 'f')
        return text;
    return strcasecmp(text, "true") == 0 ? "true" : strcasecmp(text, "false") == 0 ? "false" : text;
}

// Only a date that starts with a long year is one for certain: 1.2.10 may be a version.
static bool is_date(const char *text, Dating *dating) {
    return strspn(text, "0123456789") == 4 && text[4] == '-' && dating_parse(text, dating);
}

Datum datum_parse(const char *text) {
    if (!text)
        return datum_of_amount(amount_none());
    Datum datum = {plain_truth(text), amount_parse(text), false};
    Dating dating;
    if (amount_exists(datum.amount))
        datum.is_code = (text[0] == '0' && text[1] >= '0' && text[1] <= '9') ||
                        (!number_is_valid(datum.amount.exact) && !strchr(text, '.'));
    else if (is_date(text, &dating))
        datum.amount = datum_of_moment(dating_sole_moment(&dating)).amount;
    return datum;
}

bool datum_relates(const Datum *a, Relation relation, const Datum *b) {
    if (!a->text || !b->text)
        return false;
    bool is_order = relation != RELATION_EQUAL && relation != RELATION_UNEQUAL;
    if (amount_exists(a->amount) && amount_exists(b->amount) &&
        (is_order || !(a->is_code || b->is_code)))
        return relation_holds(relation, amount_compare(a->amount, b->amount));
    return !is_order && relation_holds(relation, strcmp(a->text, b->text));
}

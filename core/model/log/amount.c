#include "core/model/log/amount.h"

#include <math.h>

#include "core/base/order.h"
#include "core/model/text/characters.h"

Amount amount_none(void) {
    return (Amount){.near = NAN};
}

Amount amount_of(Number number) {
    return number_is_valid(number)
               ? (Amount){number, (double)number.numerator / (double)number.denominator}
               : amount_none();
}

// Nearly every number of a log is a short decimal, for which number_parse is needlessly careful.
static bool parse_short(const char *text, Number *number) {
    enum { MOST_DIGITS = 15 };
    int64_t value = 0, scale = 1;
    int digits = 0;
    const char *at = text + (*text == '-');
    for (bool is_decimal = false; *at; at++) {
        if (*at == '.' && !is_decimal) {
            is_decimal = true;
            continue;
        }
        if (!is_digit(*at) || ++digits > MOST_DIGITS)
            return false;
        value = value * 10 + *at - '0';
        scale *= is_decimal ? 10 : 1;
    }
    for (; scale % 2 == 0 && value % 2 == 0; scale /= 2)
        value /= 2;
    for (; scale % 5 == 0 && value % 5 == 0; scale /= 5)
        value /= 5;
    *number = (Number){*text == '-' ? -value : value, scale};
    return digits > 0;
}

Amount amount_parse(const char *text) {
    Number number;
    if (parse_short(text, &number))
        return amount_of(number);
    if (strncmp(text, "−", strlen("−")) == 0 && is_digit(text[strlen("−")]))
        return amount_calculate(amount_of(number_of(0)), '-', amount_parse(text + strlen("−")));
    const char *unsigned_text = text + (*text == '-' || *text == '+');
    if (caseless_equal(unsigned_text, "inf") || caseless_equal(unsigned_text, "infinity"))
        return (Amount){.near = *text == '-' ? -INFINITY : INFINITY};
    if (!number_parse(text, strlen(text), &number))
        return amount_none();
    return number_is_valid(number) ? amount_of(number) : (Amount){.near = strtod(text, NULL)};
}

static Number exact_power(Number base, Number exponent) {
    enum { LARGEST_EXPONENT = 64 };
    if (!number_is_whole(exponent) || llabs(exponent.numerator) > LARGEST_EXPONENT)
        return (Number){0, 0};
    Number result = number_of(1);
    for (int64_t i = 0; i < llabs(exponent.numerator); i++)
        result = (exponent.numerator < 0 ? number_divide : number_multiply)(result, base);
    return result;
}

static Amount calculate_both(Amount a, char sign, Amount b) {
    Number x = a.exact, y = b.exact;
    switch (sign) {
    case '+': return (Amount){number_add(x, y), a.near + b.near};
    case '-': return (Amount){number_subtract(x, y), a.near - b.near};
    case '*': return (Amount){number_multiply(x, y), a.near * b.near};
    case '/': return (Amount){number_divide(x, y), a.near / b.near};
    case '%':
        return (Amount){number_subtract(x, number_multiply(number_floor(number_divide(x, y)), y)),
                        fmod(a.near, b.near)};
    default: return (Amount){exact_power(x, y), pow(a.near, b.near)};
    }
}

// Languages differ on the remainder of a negative number.
Amount amount_calculate(Amount a, char sign, Amount b) {
    if (!amount_exists(a) || !amount_exists(b) || (sign == '/' && b.near == 0) ||
        (sign == '%' && (a.near < 0 || b.near <= 0)) || (sign == '^' && a.near == 0 && b.near < 0))
        return amount_none();
    Amount result = calculate_both(a, sign, b);
    return number_is_valid(result.exact) ? amount_of(result.exact) : result;
}

double (*amount_function(const char *name))(double) {
    static const struct {
        const char *name;
        double (*function)(double);
    } FUNCTIONS[] = {{"sin", sin},   {"cos", cos},   {"tan", tan},    {"asin", asin},
                     {"acos", acos}, {"atan", atan}, {"sqrt", sqrt},  {"exp", exp},
                     {"ln", log},    {"ceil", ceil}, {"floor", floor}};
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (strcmp(name, FUNCTIONS[i].name) == 0)
            return FUNCTIONS[i].function;
    return NULL;
}

int amount_compare(Amount a, Amount b) {
    if (number_is_valid(a.exact) && number_is_valid(b.exact))
        return number_compare(a.exact, b.exact);
    return ORDER_OF(a.near, b.near);
}

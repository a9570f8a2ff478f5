#include "core/logic/values/number.h"

#include <inttypes.h>

#include "core/base/limits.h"
#include "core/base/order.h"

__extension__ typedef __int128 Wide;

static const Number INVALID = {0, 0};

static Wide magnitude(Wide value) {
    return value < 0 ? -value : value;
}

static Number reduced(Wide numerator, Wide denominator) {
    if (denominator == 0)
        return INVALID;
    Wide divisor = magnitude(denominator);
    for (Wide rest = magnitude(numerator); rest && divisor > 1;) {
        Wide next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (denominator < 0)
        divisor = -divisor;
    numerator /= divisor;
    denominator /= divisor;
    if (magnitude(numerator) > INT64_MAX || denominator > INT64_MAX)
        return INVALID;
    return (Number){(int64_t)numerator, (int64_t)denominator};
}

Number number_add(Number a, Number b) {
    return reduced((Wide)a.numerator * b.denominator + (Wide)b.numerator * a.denominator,
                   (Wide)a.denominator * b.denominator);
}

Number number_subtract(Number a, Number b) {
    return number_add(a, number_negate(b));
}

Number number_multiply(Number a, Number b) {
    return reduced((Wide)a.numerator * b.numerator, (Wide)a.denominator * b.denominator);
}

Number number_divide(Number a, Number b) {
    return number_is_valid(b) ? number_multiply(a, reduced(b.denominator, b.numerator)) : INVALID;
}

Number number_floor(Number number) {
    if (!number_is_valid(number))
        return INVALID;
    return reduced((Wide)(number.numerator / number.denominator) -
                       (number.numerator % number.denominator < 0),
                   1);
}

int number_compare(Number a, Number b) {
    Wide left = (Wide)a.numerator * b.denominator, right = (Wide)b.numerator * a.denominator;
    return ORDER_OF(left, right);
}

typedef struct {
    const char *at, *end;
    Number digits; // Without the zeros at their end,
    int64_t zeros; // which are counted here.
    int64_t significant;
} Numeral;

static bool take(Numeral *numeral, char sign) {
    bool found = numeral->at < numeral->end && *numeral->at == sign;
    numeral->at += found;
    return found;
}

static Number scaled(Number number, int64_t exponent) {
    for (; exponent && number.numerator; exponent += exponent < 0 ? 1 : -1)
        number = (exponent < 0 ? number_divide : number_multiply)(number, number_of(10));
    return number;
}

// Returns how many there were.
static int64_t take_digits(Numeral *numeral) {
    const char *start = numeral->at;
    for (; numeral->at < numeral->end && *numeral->at >= '0' && *numeral->at <= '9';
         numeral->at++) {
        numeral->zeros++;
        if (*numeral->at == '0')
            continue;
        numeral->significant += numeral->significant ? numeral->zeros : 1;
        numeral->digits =
            number_add(scaled(numeral->digits, numeral->zeros), number_of(*numeral->at - '0'));
        numeral->zeros = 0;
    }
    return numeral->at - start;
}

static bool take_sign(Numeral *numeral) {
    return !take(numeral, '+') && take(numeral, '-');
}

bool number_parse(const char *bytes, size_t length, Number *number) {
    Numeral numeral = {bytes, bytes + length, number_of(0), 0, 0};
    bool negative = take_sign(&numeral);
    int64_t whole = take_digits(&numeral),
            decimals = take(&numeral, '.') ? take_digits(&numeral) : 0;
    int64_t exponent = numeral.zeros - decimals;
    bool fits = numeral.significant <= LIMIT_DIGITS;
    if (take(&numeral, 'e') || take(&numeral, 'E')) {
        Numeral power = {numeral.at, numeral.end, number_of(0), 0, 0};
        bool downwards = take_sign(&power);
        if (!take_digits(&power))
            return false;
        Number size = scaled(power.digits, power.zeros);
        fits &= number_is_valid(size) && size.numerator < INT32_MAX;
        exponent += !fits ? 0 : downwards ? -size.numerator : size.numerator;
        numeral.at = power.at;
    }
    if (numeral.significant &&
        (numeral.significant + exponent > LIMIT_DIGITS || exponent < -LIMIT_DIGITS))
        fits = false;
    *number = fits ? scaled(negative ? number_negate(numeral.digits) : numeral.digits, exponent)
                   : INVALID;
    return whole + decimals > 0 && numeral.at == numeral.end;
}

void number_write(Number number, Text *text) {
    int64_t rest = number.denominator;
    while (rest > 1 && (rest % 2 == 0 || rest % 5 == 0))
        rest /= rest % 2 ? 5 : 2;
    if (rest != 1) {
        text_format(text, "%" PRId64 "/%" PRId64, number.numerator, number.denominator);
        return;
    }
    Wide size = magnitude(number.numerator);
    text_format(text, "%s%" PRId64 "%s", number.numerator < 0 ? "-" : "",
                (int64_t)(size / number.denominator), number_is_whole(number) ? "" : ".");
    for (size %= number.denominator; size; size = size * 10 % number.denominator)
        text_append_char(text, (char)('0' + size * 10 / number.denominator));
}

/*
 * Natural numbers of any size: the magnitudes of Integers.
 *
 * A number is a count of limbs and then the limbs. The last is never zero, so zero has none.
 *
 * A result never overlaps an operand. Its room is that of Base.Prim, n / 8 + 32 bytes for n bits,
 * which always holds the count and two limbs more than n / LIMB_BITS. Nothing here allocates: an
 * operation that needs scratch space says how much, and the program takes that from its heap.
 */

#define NATURAL_WIDTH(a) INT((a)[0] * HOST_BITS)

CENTRAL Word natural_from_word(Word *result, Word word);
CENTRAL Word natural_low_word(const Word *a);
CENTRAL Word natural_bits(const Word *a);
CENTRAL Word natural_compare(const Word *a, const Word *b);
CENTRAL Word natural_add(Word *result, const Word *a, const Word *b);
CENTRAL Word natural_subtract(Word *result, const Word *a, const Word *b);
CENTRAL Word natural_multiply_scratch(const Word *a, const Word *b);
CENTRAL Word natural_multiply(Word *result, const Word *a, const Word *b, Word *scratch);
CENTRAL Word natural_shift(Word *result, const Word *a, Word count);
CENTRAL Word natural_divide_scratch(const Word *a, const Word *b);
CENTRAL Word natural_divide(Word *quotient, Word *remainder, const Word *a, const Word *b,
                            Word *scratch);
CENTRAL Word natural_and(Word *result, const Word *a, const Word *b);
/* Gives zero unless there is a library to do the work. */
CENTRAL Word natural_gcd(Word *result, const Word *a, const Word *b);

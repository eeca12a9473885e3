package flite.supercombinator.reroll;

/**
 * When code is long and repetitive enough to become data. Data is slower to run, so a program that
 * builds quickly as it stands is left alone. Sizes count nodes, and a {@link Piece} counts some as
 * several.
 *
 * @param functions the least size of functions, in the whole program, that is worth merging
 * @param code the same for expressions that are worth rerolling
 * @param data the least size of constant data, counting each character, that is worth packing. Less
 *     is laid out in full, and so takes no heap
 * @param part the least size of one expression, or number of definitions, that counts towards those
 * @param repeats how often each shape must occur in it, on average
 */
public record Thresholds(int functions, int code, int data, int part, int repeats) {
  public static final Thresholds USUAL = new Thresholds(6000, 8000, 40_000, 100, 16);

  public static final Thresholds NEVER_PACKING =
      new Thresholds(USUAL.functions, USUAL.code, Integer.MAX_VALUE, USUAL.part, USUAL.repeats);
}

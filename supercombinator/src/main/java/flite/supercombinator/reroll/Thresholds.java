package flite.supercombinator.reroll;

/**
 * When code is long and repetitive enough to become data. Data is slower to run, so a program that
 * builds quickly as it stands is left alone. Sizes count nodes, and a {@link Piece} counts some as
 * several.
 *
 * @param functions the least size of functions, in the whole program, that is worth merging
 * @param code the same for expressions that are worth rerolling
 * @param data the same for constant data, counting each character. Less fits the block RAM of a
 *     large board, where it is better laid out in full, since it then takes no heap
 * @param part the least size of one expression, or number of definitions, that counts towards those
 * @param repeats how often each shape must occur in it, on average
 */
public record Thresholds(int functions, int code, int data, int part, int repeats) {
  public static final Thresholds USUAL = new Thresholds(6000, 8000, 20_000, 100, 16);
}

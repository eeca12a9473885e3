package flite.core;

/** The C library's mathematics, as nearly as Java has it: the last bit of a result may differ. */
final class Mathematics {
  /** Past this, the square of a number loses a 1 that is added to it. */
  private static final double HUGE = 0x1p28;

  private Mathematics() {}

  static double compute(Primitive primitive, double x, double y) {
    return switch (primitive) {
      case SQRT -> Math.sqrt(x);
      case EXP -> Math.exp(x);
      case EXPM1 -> Math.expm1(x);
      case LOG -> Math.log(x);
      case LOG1P -> Math.log1p(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> Math.copySign(asinh(Math.abs(x)), x);
      case ACOSH ->
          x > HUGE
              ? Math.log(x) + Math.log(2)
              : x > 2
                  ? Math.log(x + Math.sqrt(x * x - 1))
                  : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
      case ATANH -> Math.copySign(Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x);
      // C gives 1 for these, where Java gives NaN.
      case POW -> x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
      default -> throw new IllegalArgumentException(primitive + " gives no real");
    };
  }

  private static double asinh(double x) {
    if (x > 2) {
      return x > HUGE ? Math.log(x) + Math.log(2) : Math.log(x + Math.sqrt(x * x + 1));
    }
    return Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }
}

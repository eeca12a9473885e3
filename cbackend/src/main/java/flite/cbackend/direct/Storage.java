package flite.cbackend.direct;

/** How a C variable holds a value. */
enum Storage {
  /** As the heap does. In Haskell, a wide integer or a real is then the address of a box. */
  WORD("Word"),
  /** A Haskell integer, as primitives take it. */
  INTEGER("Word"),
  REAL("double");

  private final String cType;

  Storage(String cType) {
    this.cType = cType;
  }

  String cType() {
    return cType;
  }
}

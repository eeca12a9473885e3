package flite.cbackend;

/** The abstract machines that a program can be compiled for. */
public enum Machine {
  /** Compiles each function to code that evaluates it: the fast one. */
  DIRECT,
  /** Interprets compact code, on the direct machine's heap and stack: the small one. */
  BYTECODE,
  /** Instantiates each function's body as a graph, as the Reduceron does. */
  TEMPLATE
}

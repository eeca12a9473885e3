package flite.cli;

import flite.core.Faults;

/** The codes with which flite itself ends. A program that it runs adds 3, for a fault. */
enum ExitCode {
  SUCCESS(0),
  /** The source has errors, or a file cannot be read or written. */
  INPUT(1),
  USAGE(2),
  MEMORY(Faults.OUT_OF_MEMORY_EXIT_CODE),
  TOOL(5),
  BUG(70);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }
}

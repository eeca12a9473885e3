package flite.cli;

import flite.core.Faults;

/** The codes with which flite itself ends. */
enum ExitCode {
  SUCCESS(0),
  /** The source has errors, or a file cannot be read or written. */
  INPUT(1),
  USAGE(2),
  FAULT(Faults.EXIT_CODE),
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

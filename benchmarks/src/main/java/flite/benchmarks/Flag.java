package flite.benchmarks;

import java.util.Locale;

/** The options of the command. */
enum Flag {
  FOLDER("DIR", "measure your own programs instead of the suite"),
  ENGINES("A,B", "what to run; ratios are to the last"),
  AS_FLITE("", "have flite read the programs as F-lite, and leave out those that are not"),
  RUNS("N", "how often each program runs on each engine (5; on a board, 1)"),
  TIMEOUT("SECONDS", "the most that one run may take (300)"),
  BOARD("BOARD", "count instructions on an emulated board, with the smaller inputs"),
  DOCKER("", "build and run in a container"),
  BASE_IMAGE("IMAGE", "the Debian image on which the container is built"),
  JSON("FILE", "store the results"),
  SVG("FILE", "draw them as a chart"),
  SIZE_SVG("FILE", "chart a board's sizes of images against its instructions"),
  PAGE("FILE", "put the tables into a Markdown page, between its markers"),
  SHOW("FILE", "report stored results, without measuring"),
  COMPARE("", "compare two stored runs, OLD.json and NEW.json"),
  HELP("", "show this help");

  private final String argument;
  private final String description;

  Flag(String argument, String description) {
    this.argument = argument;
    this.description = description;
  }

  String longName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the help calls its value; empty if it takes none. */
  String argument() {
    return argument;
  }

  String description() {
    return description;
  }

  @Override
  public String toString() {
    return "--" + longName();
  }
}

package flite.benchmarks.report;

/** A stored run or a page cannot be used as asked. The message is written for users. */
public final class ReportException extends Exception {
  ReportException(String message) {
    super(message);
  }
}

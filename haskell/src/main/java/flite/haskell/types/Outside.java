package flite.haskell.types;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableMap;
import flite.core.Boundary;
import flite.core.ForeignFunction;
import flite.core.ForeignFunction.Form;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Gathers what a program's modules name in the world outside: C functions, ports and interrupts.
 */
public final class Outside {

  /** A foreign declaration, with the key of the definition that it has become. */
  public record Declared(ForeignFunction function, String key, SourceFile source, Span span) {
    Diagnostic has(Problem problem) {
      return Diagnostic.of(source, span, problem, function.symbol());
    }
  }

  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, Integer> ports = new LinkedHashMap<>();
  private final Map<String, Integer> interrupts = new LinkedHashMap<>();

  public int nextNumber() {
    return declared.size() + 1;
  }

  public void add(Declared next) {
    declared.add(next);
  }

  public List<Declared> exports() {
    return declared.stream().filter(each -> each.function().form() == Form.EXPORT).toList();
  }

  /** Returns those that have been named so far, with their numbers, to be added to. */
  public Map<String, Integer> ports() {
    return ports;
  }

  public Map<String, Integer> interrupts() {
    return interrupts;
  }

  /** Takes a test for the keys of the definitions that the program reaches. */
  public Boundary boundary(boolean hasMain, Predicate<String> isReached) {
    return new Boundary(
        hasMain,
        declared.stream()
            .filter(each -> isReached.test(each.key()))
            .map(Declared::function)
            .collect(toImmutableList()),
        ImmutableMap.copyOf(ports),
        ImmutableMap.copyOf(interrupts));
  }

  /** Returns the error for a symbol that the linker cannot find, if a foreign import names it. */
  public Optional<Diagnostic> missing(String symbol) {
    return declared.stream()
        .filter(each -> each.function().symbol().equals(symbol) && !each.function().callsHaskell())
        .findFirst()
        .map(each -> each.has(Problem.MISSING_SYMBOL));
  }

  /** Returns why the interpreter cannot run a program with this boundary, if it cannot. */
  public Optional<Diagnostic> beyondInterpreter(Boundary boundary) {
    return boundary.functions().stream()
        .findFirst()
        .map(first -> declared.get(first.number() - 1).has(Problem.NOT_INTERPRETED));
  }
}

package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the choice among a case's branches, once its binder holds the value. Every branch ends
 * in a jump, so the last one needs no braces.
 */
final class Branches {
  private static final int LONGEST_CHAIN = 4;

  /** Compilers limit nesting. Below this depth the largest branch goes last, which bounds it. */
  private static final int DEEP = 12;

  private final Block block;
  private final Linker linker;
  private final CVariables locals;
  private final CWriter out;
  private final Case match;
  private final TagTests tests;
  private final String value;
  private final List<Alternative> alternatives;
  private final boolean needsFallback;
  private final boolean isKindChecked;
  private final Map<Pattern, String> labels = new HashMap<>();

  Branches(Block block, Case match) {
    this.block = block;
    this.linker = block.linker;
    this.locals = block.locals;
    this.out = block.out;
    this.match = match;
    OpenChoice choice = OpenChoice.of(linker, match);
    this.tests = TagTests.of(linker, match);
    this.value = locals.name(match.binder());
    this.alternatives = new ArrayList<>(choice.alternatives());
    this.isKindChecked = match.expected() != Kind.CONSTRUCTOR || choice.isOfRightKind();
    this.needsFallback = choice.needsFallback();
  }

  /**
   * Writes a test that comes before the one for a thunk. In a loop over a list or a tree, one bit
   * then settles most rounds.
   */
  void tryLikeliest() {
    Optional<Constructor> only = tests.onlyObject().filter(each -> tests.constructors().size() > 1);
    if (only.isPresent() && alternatives.stream().anyMatch(it -> it.pattern().equals(only.get()))) {
      String label = linker.label(block.owner, "c");
      labels.put(only.get(), label);
      out.line("if (!IS_SMALL && IS_OBJECT(%s)) goto %s;", value, label);
    }
  }

  /** Expects a value that should be an integer to have been checked. */
  void write(Path path) {
    alternatives.sort(Comparator.comparing(each -> each.fields().isEmpty()));
    boolean fallbackLast = !(match.fallback() instanceof Fail) && needsFallback;
    if (out.depth() > DEEP && !alternatives.isEmpty()) {
      alternatives.sort(Comparator.comparing(each -> Size.of(each.body())));
      fallbackLast &= Size.of(match.fallback()) > Size.of(Trees.last(alternatives).body());
    }
    Alternative last =
        fallbackLast || alternatives.isEmpty()
            ? null
            : alternatives.remove(alternatives.size() - 1);
    if (alternatives.size() > LONGEST_CHAIN) {
      writeSwitch(last, path);
    } else {
      writeChain(last, path);
    }
    if (last == null) {
      fallback(path);
    } else {
      alternative(last, path);
    }
  }

  private void writeChain(@Nullable Alternative last, Path path) {
    for (Alternative each : alternatives) {
      out.open("if (%s)", test(each.pattern()));
      alternative(each, path);
      out.close();
    }
    if (last != null && needsFallback) {
      String hint = match.fallback() instanceof Fail ? "UNLIKELY" : "";
      out.open("if (%s(!(%s)))", hint, test(last.pattern()));
      fallback(path);
      out.close();
    }
  }

  private String test(Pattern pattern) {
    return pattern instanceof Pattern.Equals it
        ? value + " == " + locals.as(locals.storage(match.binder()), new Literal(it.value()))
        : tests.testValue(value, (Constructor) pattern);
  }

  private void writeSwitch(@Nullable Alternative last, Path path) {
    if (match.expected() == Kind.INTEGER) {
      out.open("switch (INT_VALUE(%s))", locals.operand(match.binder(), Representation.INTEGER));
    } else {
      if (tests.mayBeInteger()) {
        faultIf("IS_INT(" + value + ")");
      }
      out.open("switch (%s)", tests.number(value));
    }
    for (Alternative each : alternatives) {
      out.label(caseLabel(each.pattern()));
      alternative(each, path);
    }
    if (last != null && needsFallback) {
      out.label(caseLabel(last.pattern()));
      out.line("break;");
      out.label("default");
      fallback(path);
    }
    out.close();
  }

  private static String caseLabel(Pattern pattern) {
    return "case "
        + (pattern instanceof Pattern.Equals integer
            ? Long.toString(integer.value())
            : Words.number((Constructor) pattern));
  }

  private void alternative(Alternative alternative, Path path) {
    String label = labels.get(alternative.pattern());
    if (label != null) {
      out.label(label);
    }
    Set<Expr> live = linker.liveness().of(alternative.body());
    for (int i = 0; i < alternative.fields().size(); i++) {
      Var field = alternative.fields().get(i);
      if (live.contains(field)) {
        out.line(
            "%s = %s;",
            locals.name(field),
            linker.layouts().field(value, (Constructor) alternative.pattern(), i));
      }
    }
    block.compile(alternative.body(), path);
  }

  private void fallback(Path path) {
    if (!isKindChecked && match.fallback() instanceof Fail fail) {
      out.line(
          "%s;",
          block.fault("UNMATCHED(" + value + ", " + linker.image().message(fail.message()) + ")"));
      return;
    }
    if (!isKindChecked) {
      faultIf("!IS_CONSTRUCTOR(" + value + ")");
    }
    block.compile(match.fallback(), path);
  }

  private void faultIf(String condition) {
    out.line("if (UNLIKELY(%s)) %s;", condition, block.fault("NOT_A_CONSTRUCTOR(" + value + ")"));
  }
}

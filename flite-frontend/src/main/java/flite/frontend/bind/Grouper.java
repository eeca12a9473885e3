package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Fixity.Associativity;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Negation;
import flite.frontend.tree.Term.Section;
import flite.frontend.tree.Term.Wildcard;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Groups one chain of operators by their fixities, as in section 10.6 of the Haskell 2010 Report.
 *
 * <pre>- a * b + c   ==>   (+) (-((*) a b)) c</pre>
 *
 * This waits for the binder because a fixity belongs to a definition, which may be local, or later
 * in the file.
 */
public final class Grouper {

  /** An operator whose right operand is being read. */
  private record Pending(String text, Fixity fixity, boolean isKnown) {
    @Override
    public String toString() {
      return "'" + text + "' (" + fixity + ")";
    }
  }

  private static final Pending START = new Pending("", new Fixity(Associativity.NONE, -1), false);
  private static final Pending MINUS = new Pending("-", new Fixity(Associativity.LEFT, 6), true);

  private final Log log;
  private final Function<Name, @Nullable Fixity> fixities;
  private ImmutableList<Term> operands = ImmutableList.of();
  private ImmutableList<Name> operators = ImmutableList.of();

  /** The index of the operand that was read last, which is also that of the next operator. */
  private int next;

  /** Takes the fixity of each operator, which is null for one that is not defined. */
  public Grouper(Log log, Function<Name, @Nullable Fixity> fixities) {
    this.log = log;
    this.fixities = fixities;
  }

  /** Returns the chain as nested applications and negations. Its operands are left as they are. */
  public Term group(Chain chain) {
    operands = chain.operands();
    operators = chain.operators();
    next = 0;
    return operand(START, operands.get(0));
  }

  /**
   * Returns a section's operand, grouped. In {@code (a + b *)} or {@code (* a + b)} it is an error
   * that the section's operator would not be the last to be applied.
   */
  public Term operandOf(Section section) {
    Term operand = section.operand();
    if (!(operand instanceof Chain || operand instanceof Negation)) {
      return operand;
    }
    Chain inner =
        operand instanceof Chain chain
            ? chain
            : new Chain(operand.span(), ImmutableList.of(operand), ImmutableList.of());
    Name operator = section.operator();
    Term hole = new Wildcard(operator.span());
    Chain whole =
        new Chain(
            section.span(),
            extend(inner.operands(), hole, section.isLeft()),
            extend(inner.operators(), operator, section.isLeft()));
    if (group(whole) instanceof Application root
        && root.function().span().start() == operator.span().start()) {
      return root.arguments().get(section.isLeft() ? 0 : 1);
    }
    if (fixities.apply(operator) != null) {
      log.report(operand.span(), Problem.BAD_SECTION, operator.text());
    }
    return operand;
  }

  /** Whether an operator, before or after a chain, would take the whole of it as an operand. */
  public boolean isAppliedLast(Name operator, Chain operand, boolean isAfter) {
    Fixity outer = fixities.apply(operator);
    Associativity towards = isAfter ? Associativity.LEFT : Associativity.RIGHT;
    return outer == null
        || operand.operators().stream()
            .map(fixities)
            .allMatch(
                inner ->
                    inner == null
                        || inner.precedence() > outer.precedence()
                        || (inner.equals(outer) && outer.associativity() == towards));
  }

  private static <T> ImmutableList<T> extend(ImmutableList<T> items, T item, boolean atEnd) {
    ImmutableList.Builder<T> all = ImmutableList.builder();
    return (atEnd ? all.addAll(items).add(item) : all.add(item).addAll(items)).build();
  }

  /** Reads the right operand of {@code pending}, which starts with {@code first}. */
  private Term operand(Pending pending, Term first) {
    Term left = first;
    if (first instanceof Negation negation) {
      if (pending.isKnown() && pending.fixity().precedence() >= MINUS.fixity().precedence()) {
        log.report(negation.span(), Problem.MIXED_NEGATION, pending);
      }
      Term negated = operand(MINUS, negation.operand());
      left = new Negation(negation.span().to(negated.span()), negated);
    }
    while (next < operators.size()) {
      Name name = operators.get(next);
      Fixity fixity = fixities.apply(name);
      Pending operator =
          new Pending(name.text(), fixity == null ? Fixity.DEFAULT : fixity, fixity != null);
      if (!takesOperand(operator, pending, name.span())) {
        break;
      }
      Term right = operand(operator, operands.get(++next));
      left = new Application(left.span().to(right.span()), name, ImmutableList.of(left, right));
    }
    return left;
  }

  /** Whether, of two operators with one operand between them, it belongs to the later. */
  private boolean takesOperand(Pending later, Pending earlier, Span span) {
    Fixity before = earlier.fixity();
    Fixity after = later.fixity();
    if (before.precedence() != after.precedence()) {
      return after.precedence() > before.precedence();
    }
    if (before.associativity() == after.associativity()
        && after.associativity() != Associativity.NONE) {
      return after.associativity() == Associativity.RIGHT;
    }
    if (earlier.isKnown() && later.isKnown()) {
      log.report(span, Problem.MIXED_OPERATORS, earlier, later);
    }
    return true;
  }
}

package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.source.Span;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Section;
import java.util.ArrayList;
import java.util.List;

/**
 * Haskell 2010 lets the operator {@code !} touch its right operand. The lexer takes that for a
 * bang, so in an expression, where there can be none, it is turned back.
 *
 * <pre>f a !i j   ==>   f a ! i j</pre>
 */
final class TightBangs {
  private TightBangs() {}

  static Term loosen(Application application) {
    return application.arguments().stream().anyMatch(TightBangs::isBang)
        ? loosen(new Chain(application.span(), ImmutableList.of(application), ImmutableList.of()))
        : application;
  }

  static Chain loosen(Chain chain) {
    List<Term> operands = new ArrayList<>();
    List<Name> operators = new ArrayList<>();
    for (int i = 0; i < chain.operands().size(); i++) {
      Term rest = chain.operands().get(i);
      if (rest instanceof Application it && it.arguments().stream().anyMatch(TightBangs::isBang)) {
        List<Term> atoms = new ArrayList<>(List.of(it.function()));
        for (Term each : it.arguments()) {
          if (isBang(each)) {
            operands.add(apply(atoms));
            operators.add(operator(each));
            atoms.clear();
          }
          atoms.add(isBang(each) ? ((Marked) each).pattern() : each);
        }
        rest = apply(atoms);
      }
      operands.add(rest);
      if (i < chain.operators().size()) {
        operators.add(chain.operators().get(i));
      }
    }
    return new Chain(chain.span(), ImmutableList.copyOf(operands), ImmutableList.copyOf(operators));
  }

  /** Returns what stands in the parentheses, or the section {@code (!i)}. */
  static Term section(Parenthesised term) {
    Term inner = term.inner();
    return isBang(inner)
        ? new Section(term.span(), operator(inner), ((Marked) inner).pattern(), /* isLeft= */ false)
        : inner;
  }

  private static boolean isBang(Term term) {
    return term instanceof Marked it && it.isStrict();
  }

  private static Name operator(Term bang) {
    int start = bang.span().start();
    return new Name(new Span(start, start + 1), "!", /* isConstructor= */ false);
  }

  private static Term apply(List<Term> atoms) {
    Term first = atoms.get(0);
    return atoms.size() == 1
        ? first
        : new Application(
            first.span().to(Trees.last(atoms).span()),
            first,
            ImmutableList.copyOf(atoms.subList(1, atoms.size())));
  }
}

package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Case;
import flite.core.Trees;
import flite.supercombinator.optimiser.Substitution.Argument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done with the value of the expression being simplified. */
sealed interface Context {
  Context RETURNED = new Returned();

  /** It is the result of a function or thunk. */
  record Returned() implements Context {}

  /** It is applied to arguments. */
  record Applied(ImmutableList<Argument> arguments, Context next) implements Context {
    static Context of(List<Argument> arguments, Context next) {
      if (next instanceof Applied more) {
        return new Applied(Trees.concat(arguments, more.arguments()), more.next());
      }
      return arguments.isEmpty() ? next : new Applied(ImmutableList.copyOf(arguments), next);
    }
  }

  /**
   * It is the scrutinee of a case.
   *
   * @param scope null if the branches are simplified already, and small enough to be copied
   */
  record Scrutinised(Case match, @Nullable Substitution scope, Context next) implements Context {}
}

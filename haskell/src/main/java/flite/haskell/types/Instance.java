package flite.haskell.types;

import com.google.common.collect.ImmutableList;
import flite.haskell.types.Type.Rigid;
import java.util.List;

/**
 * {@code instance forall variables . context => head}.
 *
 * @param key the name of the function from the context's dictionaries to the head's
 */
public record Instance(
    String key,
    ImmutableList<Rigid> variables,
    ImmutableList<Type> context,
    Type head,
    Overlap overlap) {

  public Instance withContext(List<Type> other) {
    return new Instance(key, variables, ImmutableList.copyOf(other), head, overlap);
  }
}

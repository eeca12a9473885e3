package flite.haskell.link;

import com.google.common.collect.ImmutableList;
import flite.core.Expr.Construct;
import flite.core.Expr.Lambda;
import flite.core.Expr.Var;
import flite.frontend.tree.Names;
import flite.haskell.types.Compiled;
import java.util.List;

/**
 * A dictionary that is known at compile time: an instance, applied to others. Each is made once,
 * and so is equal only to itself.
 */
public final class Dictionary {
  private final String instance;
  private final Compiled code;
  private final ImmutableList<Dictionary> parts;
  private final int size;

  Dictionary(String instance, Compiled code, List<Dictionary> parts) {
    this.instance = instance;
    this.code = code;
    this.parts = ImmutableList.copyOf(parts);
    this.size = 1 + parts.stream().mapToInt(each -> each.size).sum();
  }

  String instance() {
    return instance;
  }

  public ImmutableList<Dictionary> parts() {
    return parts;
  }

  int size() {
    return size;
  }

  /** Returns the key of the type that it is for, or an empty string if that is any type. */
  public String subject() {
    return code.subject();
  }

  /** Returns the plain name of its class. */
  public String className() {
    String name = Names.base(contents().constructor().name());
    return name.substring(0, Math.max(0, name.indexOf('@')));
  }

  /** Returns the variables for its parts in {@link #contents}. */
  List<Var> parameters() {
    return code.body() instanceof Lambda it ? it.parameters() : List.of();
  }

  /** Returns its superclasses' dictionaries, and its methods. */
  Construct contents() {
    return (Construct) (code.body() instanceof Lambda it ? it.body() : code.body());
  }

  /** Names it for someone who reads Core. */
  @Override
  public String toString() {
    return subject().isEmpty() ? "any" : Names.base(subject());
  }
}

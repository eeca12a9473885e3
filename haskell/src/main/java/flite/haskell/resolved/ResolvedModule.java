package flite.haskell.resolved;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.frontend.diag.Log;
import flite.frontend.source.Span;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Overlap;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import java.util.Optional;

/**
 * One module, resolved.
 *
 * @param id what the keys of its names start with
 * @param kinds of the type variables that declare theirs
 */
public record ResolvedModule(
    String id,
    boolean isLibrary,
    ModuleSyntax syntax,
    ImmutableList<TypeDeclaration> types,
    ImmutableList<InstanceDeclaration> instances,
    ImmutableList<ForeignDeclaration> foreigns,
    Optional<ImmutableList<Written>> defaults,
    Bindings values,
    ImmutableMap<Rigid, Type> kinds) {

  /**
   * An instance, whose type is {@code forall variables . context => head}.
   *
   * @param methods by their plain names; absent if they are to be derived
   */
  public record InstanceDeclaration(Written type, Overlap overlap, Optional<Bindings> methods) {}

  /** A foreign import or, if it has something to export, an export. */
  public record ForeignDeclaration(
      Span span,
      String key,
      String convention,
      boolean isSafe,
      String entity,
      Written type,
      Optional<Expression> exported) {}

  public Log log() {
    return syntax.log();
  }

  /** Returns what the message of a fault starts with. The library's places would help no one. */
  public static String place(ModuleSyntax syntax, boolean isLibrary, Span span) {
    return isLibrary ? "" : syntax.log().source().place(span.start()) + ": ";
  }

  public String place(Span span) {
    return place(syntax, isLibrary, span);
  }
}

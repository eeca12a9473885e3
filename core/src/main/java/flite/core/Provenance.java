package flite.core;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.core.Expr.Global;
import java.util.Optional;

/**
 * Traces each definition back to the source. A pass names what it makes after what it makes it
 * from, as {@code f#2} or {@code f.go#1}, so it is enough to know the front end's own definitions,
 * the <em>roots</em>. What a pass makes to serve the whole program has none.
 *
 * @param origins by root
 * @param natives the roots that NATIVE pragmas mark
 * @param keepsNatives whether the machine tells marked code from the rest, so that the optimiser
 *     must too
 */
public record Provenance(
    ImmutableMap<Global, Origin> origins, ImmutableSet<Global> natives, boolean keepsNatives) {
  public static final Provenance UNKNOWN = new Provenance(ImmutableMap.of(), ImmutableSet.of());

  /** Who wrote a definition. */
  public enum Author {
    /** The user did, by equations at the top level or for a method. */
    USER,
    /** The user's declarations imply it, as they do a derived method or a field's selector. */
    COMPILER,
    LIBRARY
  }

  /**
   * What a root is in the source. All the copies of an overloaded function have the same.
   *
   * @param module by the name that users know
   * @param name as a pragma in the main module would give it
   */
  public record Origin(Author author, String module, String name) {}

  public Provenance(ImmutableMap<Global, Origin> origins, ImmutableSet<Global> natives) {
    this(origins, natives, /* keepsNatives= */ false);
  }

  public Optional<Global> rootOf(Global definition) {
    String name = definition.name();
    for (int end = name.length(); end > 0; end--) {
      if (end == name.length() || ".#".indexOf(name.charAt(end)) >= 0) {
        Global prefix = new Global(name.substring(0, end));
        if (origins.containsKey(prefix)) {
          return Optional.of(prefix);
        }
      }
    }
    return Optional.empty();
  }

  public Optional<Origin> originOf(Global definition) {
    return rootOf(definition).map(origins::get);
  }

  /** Whether this is a marked root, or has been made from one. */
  public boolean isNative(Global definition) {
    return !natives.isEmpty() && rootOf(definition).filter(natives::contains).isPresent();
  }

  /**
   * Whether this is marked code, and the optimiser must keep it so. It treats the library's as
   * usual, and the mark is for whatever is left of that.
   */
  public boolean keeps(Global definition) {
    return keepsNatives
        && isNative(definition)
        && originOf(definition).orElseThrow().author() == Author.USER;
  }

  /** Whether a pass may move or copy the code of one definition into another. */
  public boolean letsMove(Global from, Global into) {
    return !keeps(from) || keeps(into);
  }
}

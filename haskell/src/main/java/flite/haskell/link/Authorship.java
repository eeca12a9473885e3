package flite.haskell.link;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import flite.core.Expr.Global;
import flite.core.Language;
import flite.core.Provenance;
import flite.core.Provenance.Author;
import flite.core.Provenance.Origin;
import flite.core.Trees;
import flite.frontend.parse.NativePragmas;
import flite.frontend.tree.Names;
import flite.haskell.check.ModuleChecker;
import flite.haskell.rename.ModuleScope;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Bindings.Equations;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.TypeDeclaration.ClassDeclaration;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Knows which functions the user has written, and which of them NATIVE pragmas mark. All that one
 * module defines for a method, in its instances and as a default, counts as one function.
 */
public final class Authorship {
  /** What a key has after the name, if it is for an instance or for a default. */
  private static final Pattern SUFFIX = Pattern.compile("@[\\p{L}\\d].*");

  private final Set<String> library;
  private final String mainModule;
  private final Optional<String> action;

  /** The keys of the functions, by their qualified names. */
  private final Map<String, String> written = new LinkedHashMap<>();

  /** The keys of the user's functions, and the plain names of the library's. */
  private final Set<String> marked = new HashSet<>();

  /**
   * Reads the pragmas, and warns of those that mark nothing.
   *
   * @param modules the user's, the main one last
   * @param scopes theirs, in the same order
   * @param action the key of what the program runs
   */
  public Authorship(
      List<ResolvedModule> modules,
      List<ModuleScope> scopes,
      List<String> library,
      Optional<String> action) {
    this.library = ImmutableSet.copyOf(library);
    this.mainModule = Trees.last(modules).id();
    this.action = action;
    modules.forEach(module -> functionsOf(module).values().forEach(this::addWritten));
    for (int i = 0; i < modules.size(); i++) {
      ResolvedModule module = modules.get(i);
      ModuleScope scope = scopes.get(i);
      Map<String, String> markable = new LinkedHashMap<>(functionsOf(module));
      markable.putAll(written);
      marked.addAll(
          NativePragmas.marked(
              module.log(), Language.HASKELL, markable, name -> imported(name, scope)));
    }
  }

  /**
   * A name from the library stands for all that has it there, as a method does for its instances.
   */
  private Optional<String> imported(String name, ModuleScope scope) {
    return scope.candidates(name, /* isType= */ false).stream()
        .filter(each -> isOfLibrary(each.key()))
        .map(Entity::name)
        .findFirst();
  }

  private boolean isOfLibrary(String key) {
    return library.contains(Names.qualifier(key));
  }

  private boolean isMarked(String key) {
    return marked.contains(isOfLibrary(key) ? Names.base(function(key)) : function(key));
  }

  private void addWritten(String key) {
    written.put(qualified(key), key);
  }

  /** Returns their keys, by their plain names. */
  private static Map<String, String> functionsOf(ResolvedModule module) {
    List<Iterable<? extends Bindings.Member>> blocks = new ArrayList<>(module.values().groups());
    module.instances().forEach(each -> each.methods().ifPresent(it -> blocks.addAll(it.groups())));
    Iterables.filter(module.types(), ClassDeclaration.class)
        .forEach(each -> blocks.add(each.defaults()));
    Map<String, String> keys = new LinkedHashMap<>();
    for (Equations each : Iterables.filter(Iterables.concat(blocks), Equations.class)) {
      String name = Names.base(((Global) each.name()).name());
      keys.put(name, module.id() + "." + name);
    }
    return keys;
  }

  /** Takes the key that each definition of the program is a copy of. */
  Provenance provenance(Map<Global, String> keys) {
    return new Provenance(
        ImmutableMap.copyOf(Maps.transformValues(keys, this::originOf)),
        keys.entrySet().stream()
            .filter(each -> isMarked(each.getValue()))
            .map(Map.Entry::getKey)
            .collect(toImmutableSet()));
  }

  private Origin originOf(String key) {
    if (key.equals(ModuleChecker.ENTRY)) {
      // The entry is of no module, but main is mostly inlined into it.
      Origin origin = originOf(action.orElse(mainModule + ".entry"));
      return new Origin(origin.author(), publicName(mainModule), origin.name());
    }
    String module = Names.qualifier(key);
    String function = function(key);
    Author author =
        isOfLibrary(key)
            ? Author.LIBRARY
            : function.equals(written.get(qualified(function))) ? Author.USER : Author.COMPILER;
    String name = Names.base(function);
    if (author != Author.LIBRARY && !module.equals(mainModule)) {
      name = Names.isOperator(name) ? "(" + qualified(function) + ")" : qualified(function);
    } else {
      name = Names.asPrefix(name);
    }
    return new Origin(author, publicName(module), name);
  }

  private static String function(String key) {
    return SUFFIX.matcher(key).replaceFirst("");
  }

  private String qualified(String key) {
    return publicName(Names.qualifier(key)) + "." + Names.base(key);
  }

  private String publicName(String module) {
    return PublicModules.nameOf(module, library);
  }
}

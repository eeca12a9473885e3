package flite.haskell.link;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Language;
import flite.core.Pool;
import flite.core.Program;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.tree.Names;
import flite.haskell.check.ModuleChecker;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Compiled.Role;
import flite.haskell.types.Feature;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Links a program. Starting from the entry, it copies each overloaded definition for the
 * dictionaries that it is given, and so picks methods at compile time.
 *
 * <pre>
 * double d x = (+) d x x;   main = double NumInt 2   ==>   double@Int x = x + x;   main = double@Int 2
 * </pre>
 *
 * A dictionary stays a record, passed at run time, where it comes out of a constructor or goes into
 * an unknown function, where recursion keeps making it larger, and once the copies have used up
 * their budget.
 */
public final class Monomorphiser {
  /** How many nodes all the copies may have together. */
  private static final int BUDGET = 400_000;

  /** How many times a definition may lead to a copy of itself for larger dictionaries. */
  private static final int MOST_GROWTH = 2;

  private static final int LARGEST_DICTIONARY = 200;

  /** How far back the search for such copies goes. */
  private static final int MOST_ANCESTORS = 64;

  /** A copy of a definition. Where a dictionary is absent, it stays a parameter. */
  record Copy(String key, List<Optional<Dictionary>> dictionaries) {
    int size() {
      return dictionaries.stream().flatMap(Optional::stream).mapToInt(Dictionary::size).sum();
    }
  }

  /** A copy that is wanted, and the one that first wanted it. */
  private record Request(Copy copy, Global name, @Nullable Request parent) {}

  private final Catalogue catalogue;
  private final Set<String> libraryModules;
  private final String mainModule;
  private final WordSize wordSize;
  private final Set<Feature> features;
  private final Map<String, Feature> triggers = new HashMap<>();
  private final ConstructorNumbers constructors;
  private final Pool pool = new Pool();
  private final Map<Copy, Global> copies = new HashMap<>();
  private final Map<Copy, Dictionary> dictionaries = new HashMap<>();
  private final Map<String, Global> literals = new HashMap<>();
  private final Multiset<String> names = HashMultiset.create();
  private final Deque<Request> wanted = new ArrayDeque<>();
  private final Map<Global, Definition> definitions = new LinkedHashMap<>();
  private final Set<Global> opaque = new HashSet<>();
  private final Set<Dictionary> usedByProgram = new LinkedHashSet<>();
  private final Map<Global, String> keys = new HashMap<>();
  private @Nullable Request current;
  private int budget = BUDGET;

  /**
   * Takes the id of the module whose names are to stand unqualified.
   *
   * @param features those that the program is taken to have, to which it adds any other that it
   *     meets
   */
  public Monomorphiser(
      Catalogue catalogue, String mainModule, WordSize wordSize, Set<Feature> features) {
    this.features = features;
    for (Feature each : Feature.values()) {
      triggers.put(catalogue.known(each.trigger()), each);
    }
    this.catalogue = catalogue;
    this.libraryModules = ImmutableSet.copyOf(catalogue.libraryModules());
    this.mainModule = mainModule;
    this.wordSize = wordSize;
    this.constructors = new ConstructorNumbers(catalogue);
  }

  /** Returns nothing if it has met another feature, which another linker must start with. */
  public Optional<Program> link(String entryKey, boolean hasMain, Authorship authorship) {
    Global entry = copy(new Copy(entryKey, List.of()));
    while (!wanted.isEmpty()) {
      Request request = wanted.remove();
      current = request;
      Copy copy = request.copy();
      Feature met = triggers.get(copy.key());
      if (met != null && features.add(met)) {
        return Optional.empty();
      }
      Expr body =
          new Copier(this).instantiate(catalogue.code.get(copy.key()).body(), copy.dictionaries());
      define(request.name(), body);
      if (copy.size() > 0) {
        Trees.forEach(body, node -> budget--);
      }
    }
    return Optional.of(
        new Program(
            ImmutableMap.copyOf(definitions),
            entry,
            constructors.all(),
            pool.build(),
            wordSize,
            Language.HASKELL,
            ImmutableSet.copyOf(opaque),
            authorship.provenance(keys),
            catalogue.outside.boundary(
                hasMain, key -> copies.containsKey(new Copy(key, List.of())))));
  }

  /** Returns the dictionaries that the program's own code has passed on or used. */
  public Set<Dictionary> usedByProgram() {
    return usedByProgram;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  Numbers numbers() {
    return new Numbers(wordSize);
  }

  ConstructorNumbers constructors() {
    return constructors;
  }

  Pool pool() {
    return pool;
  }

  private void define(Global name, Expr value) {
    definitions.put(name, Definition.of(name, value));
  }

  /** Returns a shared constant for a literal that takes some computing. */
  Global literal(String text, Supplier<Expr> value) {
    Global name = literals.get(text);
    if (name == null) {
      name = unused("Prelude.literal");
      literals.put(text, name);
      keys.put(name, (current == null ? mainModule : moduleOf(current.copy().key())) + ".literal");
      define(name, value.get());
    }
    return name;
  }

  /** Returns an instance applied to dictionaries, unless that is too large to keep track of. */
  Optional<Dictionary> dictionary(String instance, List<Dictionary> parts) {
    Dictionary whole =
        dictionaries.computeIfAbsent(
            new Copy(instance, Trees.map(parts, Optional::of)),
            unused -> new Dictionary(instance, catalogue.code.get(instance), parts));
    return whole.size() > LARGEST_DICTIONARY ? Optional.empty() : Optional.of(whole);
  }

  void noteUse(Dictionary dictionary) {
    if (current != null && !isOfLibrary(current.copy().key())) {
      usedByProgram.add(dictionary);
    }
  }

  /** Whether a copy is worth making, or has been made already. */
  boolean admits(Copy copy) {
    if (copies.containsKey(copy)) {
      return true;
    }
    int size = copy.size();
    int growth = 0;
    int steps = 0;
    for (Request each = current; each != null && steps++ < MOST_ANCESTORS; each = each.parent()) {
      if (each.copy().key().equals(copy.key()) && each.copy().size() < size) {
        size = each.copy().size();
        growth++;
      }
    }
    return hasBudget() && growth <= MOST_GROWTH;
  }

  boolean hasBudget() {
    return budget > 0;
  }

  void chargeFor(Expr localCopy) {
    Trees.forEach(localCopy, node -> budget--);
  }

  /** Returns the name of a copy, which will be made if it is new. */
  Global copy(Copy copy) {
    Global name = copies.get(copy);
    if (name == null) {
      String key = copy.key();
      String module = Names.qualifier(key);
      String stem =
          module.equals(mainModule)
              ? Names.base(key)
              : isOfLibrary(key) ? "Prelude." + Names.base(key) : key;
      name =
          unused(
              stem
                  + copy.dictionaries().stream()
                      .flatMap(Optional::stream)
                      .map(each -> "@" + each)
                      .distinct()
                      .collect(joining()));
      copies.put(copy, name);
      keys.put(name, key);
      wanted.add(new Request(copy, name, current));
      if (catalogue.code.get(key).role() == Role.OPAQUE) {
        opaque.add(name);
      }
    }
    return name;
  }

  private Global unused(String stem) {
    int earlier = names.add(stem, 1);
    return new Global(earlier == 0 ? stem : stem + "@" + (earlier + 1));
  }

  /** The entry is of no module, but main is mostly inlined into it. */
  private String moduleOf(String key) {
    return key.equals(ModuleChecker.ENTRY) ? mainModule : Names.qualifier(key);
  }

  private boolean isOfLibrary(String key) {
    return libraryModules.contains(Names.qualifier(key));
  }
}

package flite.haskell.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.types.TypeInfo.DataType;
import flite.haskell.types.TypeInfo.TypeClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is known of top-level names, by their keys. Each compilation has its own. */
public final class Catalogue {

  /** The library as it was checked when flite was built. It decodes only what it is asked for. */
  public interface Stored {
    @Nullable ImmutableList<Entity> exports(String module);

    @Nullable Type value(String key);

    @Nullable ConstructorInfo constructor(String key);

    @Nullable TypeInfo type(String key);

    @Nullable ImmutableList<Instance> instances(String bucket);

    @Nullable Compiled code(String key);

    ImmutableList<String> modules();
  }

  public final Shelf<ImmutableList<Entity>> exports;
  public final Shelf<Type> values;
  public final Shelf<ConstructorInfo> constructors;
  public final Shelf<TypeInfo> types;
  public final Shelf<ImmutableList<Instance>> instances;
  public final Shelf<Compiled> code;
  public final Casualties casualties = new Casualties();
  public final Outside outside = new Outside();

  /** That of the board, if one has been named. */
  public final Optional<Wiring> wiring;

  private final Stored library;
  private final Map<String, String> knownKeys = new HashMap<>();

  public Catalogue(Stored library, Optional<Wiring> wiring) {
    this.wiring = wiring;
    this.library = library;
    this.exports = new Shelf<>(library::exports);
    this.values = new Shelf<>(library::value);
    this.constructors =
        new Shelf<>(
            key -> Names.isSyntax(key) ? BuiltInSyntax.constructor(key) : library.constructor(key));
    this.types =
        new Shelf<>(
            key ->
                Names.isSyntax(key) || key.equals(Types.EQUALITY.key())
                    ? BuiltInSyntax.type(key)
                    : library.type(key));
    this.instances = new Shelf<>(library::instances);
    this.code = new Shelf<>(this::builtInOrStored);
  }

  private @Nullable Compiled builtInOrStored(String key) {
    if (TypeableInstances.isKeyOfOne(key)) {
      return TypeableInstances.code(key);
    }
    return key.equals(Types.EQUALITY.key()) ? BuiltInSyntax.equality() : library.code(key);
  }

  /** Returns the names of the library's modules, hidden ones too. */
  public ImmutableList<String> libraryModules() {
    return library.modules();
  }

  public static boolean isHidden(String module) {
    return module.startsWith("Base.");
  }

  /** Returns the key of a value or constructor that the compiler mentions by itself. */
  public String known(String name) {
    if (knownKeys.isEmpty()) {
      exports.get("Base.Known").forEach(each -> knownKeys.put(each.name(), each.key()));
    }
    return requireNonNull(knownKeys.get(name), name);
  }

  /** Whether this is the key of the known name that it ends in. */
  public boolean isKnown(String key) {
    known("Eq");
    return key.equals(knownKeys.get(Names.base(key)));
  }

  public TypeClass typeClass(String key) {
    return (TypeClass) types.get(key);
  }

  /** Returns the constructors of a type, of which any but a data type has none. */
  public ImmutableList<ConstructorInfo> constructorsOf(Type type) {
    String key = Types.key(type);
    return !key.isEmpty() && types.find(key) instanceof DataType data
        ? Trees.map(data.constructors(), constructors::get)
        : ImmutableList.of();
  }

  /**
   * Returns the instances that might fit a constraint. If that is only on a variable, it leaves out
   * those for particular types, unless there is one for any type.
   */
  public List<Instance> instancesFor(Type constraint) {
    if (TypeableInstances.cover(constraint)) {
      return TypeableInstances.fitting(constraint);
    }
    String bucket = bucket(constraint);
    String typeClass = Types.key(constraint);
    List<Instance> general = inBucket(typeClass);
    if (!bucket.equals(typeClass)) {
      return general.isEmpty() ? inBucket(bucket) : Trees.concat(inBucket(bucket), general);
    }
    return general.isEmpty()
        ? general
        : instances.contents().entrySet().stream()
            .filter(
                each ->
                    each.getKey().equals(typeClass) || each.getKey().startsWith(typeClass + " "))
            .flatMap(each -> each.getValue().stream())
            .toList();
  }

  /** Adds an instance, or replaces the one with its key. */
  public void put(Instance instance) {
    String bucket = bucket(instance.head());
    List<Instance> others = new ArrayList<>(inBucket(bucket));
    others.removeIf(each -> each.key().equals(instance.key()));
    instances.put(bucket, Trees.concat(others, List.of(instance)));
  }

  private ImmutableList<Instance> inBucket(String bucket) {
    return Objects.requireNonNullElse(instances.find(bucket), ImmutableList.of());
  }

  /** Instances of a class of one type are kept apart by that type's head. */
  private static String bucket(Type constraint) {
    List<Type> arguments = Types.arguments(constraint);
    String head = arguments.size() == 1 ? Types.key(arguments.get(0)) : "";
    return head.isEmpty() ? Types.key(constraint) : Types.key(constraint) + " " + head;
  }
}

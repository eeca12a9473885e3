package flite.haskell.types;

import flite.haskell.types.Type.Named;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a program has lost to errors that are reported already. To miss it would only be noise. */
public final class Casualties {
  private final Set<String> modules = new HashSet<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> values = new HashSet<>();

  /** For each instance that could not be declared, the names in its head that do mean something. */
  private final List<List<Named>> instances = new ArrayList<>();

  /** Notes that part of a module could not be read, so that it may lack names and instances. */
  public void markDamaged(String module) {
    modules.add(module);
  }

  public boolean isDamaged(String module) {
    return modules.contains(module);
  }

  /** Notes that two declarations claim a name, so that no use of it can be checked. */
  public void contest(Entity entity) {
    (entity.isType() ? types : values).add(entity.key());
  }

  public boolean isContested(String key, boolean isType) {
    return (isType ? types : values).contains(key);
  }

  /** Takes as much of the head as could be resolved. */
  public void loseInstance(Type head) {
    List<Named> names = Types.all(head, Named.class);
    names.removeIf(Types.BROKEN::equals);
    if (!names.isEmpty()) {
      instances.add(names);
    }
  }

  /** Whether the instance for a constraint may be among what is lost. */
  public boolean mayHaveLost(Type constraint) {
    return !modules.isEmpty()
        || instances.stream().anyMatch(Types.all(constraint, Named.class)::containsAll);
  }
}

package flite.haskell.derive;

import flite.haskell.types.Type;
import java.util.List;
import java.util.Optional;

/** Derives instances of one class. */
interface Deriver {

  /** Says why a type can have no derived instance, if it cannot. */
  default Optional<String> obstacle(DataShape data) {
    return Optional.empty();
  }

  /** Returns the types that must be instances of the class too. */
  default List<Type> needs(DataShape data) {
    return data.allFields();
  }

  /** Whether a newtype's instance is that of the type inside. */
  default boolean lendsToNewtypes() {
    return true;
  }

  void write(DataShape data, Sketch sketch);
}

package flite.haskell.derive;

import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Types;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The type for which an instance is derived.
 *
 * @param type with all its arguments
 */
record DataShape(Type type, List<ConstructorInfo> constructors) {

  String name() {
    return Names.base(Types.key(type));
  }

  boolean isNewtype() {
    return constructors.size() == 1 && constructors.get(0).isTransparent();
  }

  boolean isEnumeration() {
    return !constructors.isEmpty()
        && constructors.stream().allMatch(each -> each.fields().isEmpty());
  }

  /** Returns the types of a constructor's fields, in terms of this type's own arguments. */
  List<Type> fields(ConstructorInfo constructor) {
    Map<Type, Type> arguments = new HashMap<>();
    Iterator<Type> next = Types.arguments(type).iterator();
    Types.arguments(constructor.result()).forEach(each -> arguments.put(each.plain(), next.next()));
    return Trees.map(constructor.fields(), each -> Types.substitute(each, arguments::get));
  }

  List<Type> allFields() {
    return constructors.stream().flatMap(each -> fields(each).stream()).toList();
  }
}

package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.ForeignFunction.CType;
import flite.core.ForeignFunction.Slot;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds how the types of one foreign declaration pass to and from C, looking through newtypes. */
record Marshalling(Typing typing, Span span) {

  /** A type in C, and the known names that put it in its slot and get it from there. */
  record Value(CType type, String put, String get) {}

  /** The type of a function that C could have. */
  record Shape(ImmutableList<Value> parameters, Value result, boolean isAction) {
    ImmutableList<CType> types() {
      return Trees.map(parameters, Value::type);
    }
  }

  static final String POINTER = "Base.Pointer.Ptr";
  static final String FUNCTION = "Base.Pointer.FunPtr";

  private static final int MOST_NEWTYPES = 100;
  private static final Value NOTHING = new Value(CType.VOID, "putNothing", "getNothing");
  private static final ImmutableMap<String, Value> BASIC = basicTypes();

  /** How C writes those of Foreign.C.Types that have a keyword. The rest go by what they hold. */
  private static final ImmutableMap<String, String> KEYWORDS =
      ImmutableMap.of(
          "CChar", "char",
          "CShort", "short",
          "CUShort", "unsigned short",
          "CInt", "int",
          "CUInt", "unsigned",
          "CLong", "long",
          "CULong", "unsigned long",
          "CLLong", "long long",
          "CULLong", "unsigned long long",
          "CSize", "size_t");

  private static ImmutableMap<String, Value> basicTypes() {
    ImmutableMap.Builder<String, Value> all = ImmutableMap.builder();
    for (int bits = Byte.SIZE; bits <= Long.SIZE; bits *= 2) {
      Slot slot = bits == Long.SIZE ? Slot.WIDE : Slot.INTEGER;
      all.put("Base.Sized.Types.Int" + bits, plain(new CType("int" + bits + "_t", slot)));
      all.put("Base.Sized.Types.Word" + bits, plain(new CType("uint" + bits + "_t", slot)));
    }
    return all.put(Types.INT.key(), plain(new CType("intptr_t", Slot.INTEGER)))
        .put(Types.WORD.key(), plain(new CType("uintptr_t", Slot.INTEGER)))
        .put(Types.FLOAT.key(), plain(new CType("float", Slot.REAL)))
        .put(Types.DOUBLE.key(), plain(new CType("double", Slot.REAL)))
        .put(Types.BOOL.key(), new Value(new CType("int", Slot.INTEGER), "putBool", "getBool"))
        .put(
            Types.CHAR.key(),
            new Value(new CType("uint32_t", Slot.INTEGER), "putWord", "getCharacter"))
        .put(POINTER, plain(CType.POINTER))
        .put("Base.Pointer.StablePtr", plain(CType.POINTER))
        .put(FUNCTION, plain(CType.FUNCTION))
        .buildOrThrow();
  }

  private static Value plain(CType type) {
    String kind = type.slot() == Slot.WIDE ? "Wide" : type.slot() == Slot.REAL ? "Real" : "Word";
    return new Value(type, "put" + kind, "get" + kind);
  }

  /** Returns nothing if some part cannot be marshalled, and reports each such. */
  Optional<Shape> shape(Type type) {
    List<Optional<Value>> parts = new ArrayList<>();
    Type rest = type;
    for (Types.Mapping step; (step = Types.asFunction(bare(rest))) != null; rest = step.to()) {
      if (parts.size() > MOST_NEWTYPES * MOST_NEWTYPES) {
        break;
      }
      parts.add(value(step.from(), "argument " + (parts.size() + 1)));
    }
    boolean isAction = Types.key(bare(rest)).equals(Types.IO.key());
    Type given = isAction ? Types.arguments(bare(rest)).get(0) : rest;
    parts.add(Types.UNIT.equals(bare(given)) ? Optional.of(NOTHING) : value(given, "the result"));
    if (parts.contains(Optional.<Value>empty())) {
      return Optional.empty();
    }
    ImmutableList<Value> values = Trees.map(parts, Optional::orElseThrow);
    return Optional.of(
        new Shape(values.subList(0, parts.size() - 1), Trees.last(values), isAction));
  }

  /** Returns what a type is under its newtypes, as far down as one that C knows. */
  Type bare(Type type) {
    return Trees.last(layers(type));
  }

  private List<Type> layers(Type type) {
    List<Type> layers = new ArrayList<>(List.of(type.plain()));
    while (layers.size() < MOST_NEWTYPES) {
      Type outer = Trees.last(layers);
      List<ConstructorInfo> constructors = typing.catalogue.constructorsOf(outer);
      if (BASIC.containsKey(Types.key(outer))
          || Types.key(outer).equals(Types.IO.key())
          || constructors.size() != 1
          || !constructors.get(0).isTransparent()) {
        break;
      }
      List<Type> parameters = Types.arguments(constructors.get(0).result());
      List<Type> arguments = Types.arguments(outer);
      Map<Type, Type> given = new HashMap<>();
      for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
        given.put(parameters.get(i).plain(), arguments.get(i));
      }
      layers.add(Types.substitute(constructors.get(0).fields().get(0), given::get).plain());
    }
    return layers;
  }

  private Optional<Value> value(Type type, String role) {
    List<Type> layers = layers(type);
    Value basic = BASIC.get(Types.key(Trees.last(layers)));
    if (basic == null) {
      report(type, role);
      return Optional.empty();
    }
    CType inC =
        layers.stream()
            .map(Types::key)
            .filter(key -> typing.catalogue.libraryModules().contains(Names.qualifier(key)))
            .flatMap(key -> Optional.ofNullable(KEYWORDS.get(Names.base(key))).stream())
            .findFirst()
            .map(keyword -> new CType(keyword, basic.type().slot()))
            .orElse(basic.type());
    return Optional.of(new Value(inC, basic.put(), basic.get()));
  }

  private void report(Type type, String role) {
    if (Types.hasBrokenPart(type)) {
      return;
    }
    Diagnostic error =
        typing.log().draft(span, Problem.NOT_MARSHALLED, role, new TypePrinter(type).show(type));
    typing.log().report(error.withHint(cure(bare(type))));
  }

  private static String cure(Type type) {
    if (Types.asFunction(type) != null || Types.key(type).equals(Types.IO.key())) {
      return "pass a FunPtr, which 'foreign import ccall \"wrapper\"' makes";
    } else if (Types.key(type).equals(Types.LIST.key())) {
      return Types.CHAR.equals(Types.arguments(type).get(0).plain())
          ? "pass a CString, which 'withCString' makes and 'peekCString' reads"
          : "pass a Ptr, which 'withArray' makes and 'peekArray' reads";
    } else if (Types.INTEGER.equals(type)) {
      return "use a type of fixed size, such as CInt or Int64";
    }
    return type instanceof Rigid
        ? "pass a StablePtr to it"
        : "C takes numbers of fixed size, Bool, Char, pointers, and newtypes of those";
  }
}

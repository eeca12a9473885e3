package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import flite.cbackend.Grouping;
import flite.cbackend.Profile;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Flow;
import flite.supercombinator.analysis.Selector;
import flite.supercombinator.lift.NewDefinitions;
import flite.supercombinator.lift.SharedWork;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Names the program's blocks of code, and has each compiled when it is first mentioned. So the file
 * holds nothing that cannot be reached, and the machine's tables are known when the work runs out.
 */
public final class Linker {

  /** A function's label, the C variables of its parameters, and its entries by closure size. */
  record Callee(
      Definition definition, String label, List<String> parameters, Map<Integer, Code> entries) {}

  private final Program program;
  private final Profile profile;
  private final Flow flow;
  private final Layouts layouts;
  private final Unboxing unboxing;
  private final Liveness liveness;
  private final FleetingResults results;
  private final Groups groups;
  private final StaticImage image = new StaticImage(this);

  private final Natives natives;
  private final Optional<Interpretation> interpreter;
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final ListMultimap<Role, Code> codes = ArrayListMultimap.create();
  private final Map<Code, Selector> selectors = new LinkedHashMap<>();
  private final Map<Global, Callee> callees = new LinkedHashMap<>();
  private final Set<Global> withRoomStub = new HashSet<>();
  private final Map<Global, Integer> sharedConstants = new LinkedHashMap<>();
  private final Map<List<Object>, Code> callThunks = new HashMap<>();
  private final IdentityHashMap<Expr, Code> otherThunks = new IdentityHashMap<>();
  private final Map<Global, CWriter> texts = new LinkedHashMap<>();
  private final Margins margins = new Margins();
  private int labels;

  /** Takes the way to make an interpreter, if there is to be one. */
  public Linker(
      Program program,
      Profile profile,
      Grouping grouping,
      Optional<Function<Linker, Interpretation>> interpreting) {
    this.program = program;
    this.profile = profile;
    this.flow = new Flow(program);
    this.liveness = new Liveness(flow.constants());
    this.interpreter = interpreting.map(maker -> maker.apply(this));
    this.layouts = new Layouts(program, flow, /* mayBeRaw= */ interpreter.isEmpty());
    this.unboxing = new Unboxing(program, flow, layouts);
    this.groups = new Groups(flow.callGraph(), flow.constants(), grouping);
    this.results = new FleetingResults(program, liveness, this::isInterpreted);
    this.natives = new Natives(this);
  }

  /** Compiles all that the program's entry reaches, and returns the code to start at. */
  public Code link() {
    Code start = entry(program.entry(), 0);
    while (!work.isEmpty()) {
      work.remove().run();
    }
    return start;
  }

  boolean isInterpreted(Global definition) {
    return interpreter.isPresent() && interpreter.get().runs(definition);
  }

  /** Has a code compiled: by the interpreter if that runs its owner, and else in the given way. */
  private void schedule(Code code, Consumer<MachineBlock> compiling) {
    later(
        isInterpreted(code.owner())
            ? () -> interpreter.orElseThrow().compile(code)
            : () -> compiling.accept(new MachineBlock(this, code.owner())));
  }

  /** Adds to the work that is done before the link ends. */
  public void later(Runnable task) {
    work.add(task);
  }

  /** Returns a new label, unlike any other and any name of C's or the runtime's. */
  String label(Global owner, String purpose) {
    String stem = CWriter.identifierPart(sourceName(owner));
    return purpose + ++labels + (stem.isEmpty() ? "" : "_" + stem);
  }

  /** Returns the name of the function in the source that a definition comes from. */
  static String sourceName(Global name) {
    String stem = NewDefinitions.stem(name.name());
    return stem.startsWith("Prelude.") ? stem.substring("Prelude.".length()) : stem;
  }

  public Code code(Role role, Global owner, int words, Set<Expr> live) {
    return code(role, owner, words, live, ImmutableList.of());
  }

  Code code(Role role, Global owner, int words, Set<Expr> live, ImmutableList<Integer> raw) {
    String purpose = role.name().substring(0, 1).toLowerCase(Locale.ROOT);
    Code code =
        new Code(
            label(owner, role == Role.CONSTANT ? "k" : purpose),
            role,
            owner,
            words,
            Liveness.globals(live),
            raw);
    codes.put(role, code);
    return code;
  }

  Callee callee(Global name) {
    Callee callee = callees.get(name);
    if (callee == null) {
      Definition definition = program.definition(name);
      String label = label(name, "f");
      List<String> parameters = CVariables.parameters("f" + labels, definition);
      Callee created = new Callee(definition, label, parameters, new HashMap<>());
      callees.put(name, created);
      if (!isInterpreted(name)) {
        work.add(() -> new MachineBlock(this, name).function(created));
      }
      callee = created;
    }
    return callee;
  }

  /** Whether a function's code reads one of its parameters. The others are never passed. */
  boolean uses(Callee callee, int parameter) {
    Definition definition = callee.definition();
    return liveness.of(definition.body()).contains(definition.parameters().get(parameter));
  }

  /** Returns the code that calls a function with so many arguments taken from a closure. */
  public Code entry(Global name, int captured) {
    Callee callee = callee(name);
    return callee
        .entries()
        .computeIfAbsent(
            captured,
            unused -> {
              Code code =
                  code(Role.ENTRY, name, 1 + captured, liveness.of(callee.definition().body()));
              margins.passes(callee.parameters().size());
              schedule(code, block -> block.entry(code, callee));
              return code;
            });
  }

  /** Returns the label of the code that makes room, then goes on to a function. */
  String roomStub(Callee callee) {
    Global name = callee.definition().name();
    String label = callee.label() + "_room";
    if (withRoomStub.add(name)) {
      work.add(() -> new MachineBlock(this, name).roomStub(label, callee));
    }
    return label;
  }

  /** Returns the index of a shared constant. */
  public int sharedConstant(Global name) {
    if (!sharedConstants.containsKey(name)) {
      sharedConstants.put(name, sharedConstants.size() + 1);
      if (SharedWork.hasFloated(name)) {
        margins.reserves(2);
      }
      Expr body = program.definition(name).body();
      Code code = code(Role.CONSTANT, name, 2, liveness.of(body));
      schedule(code, block -> block.thunk(code, List.of(), body));
    }
    return requireNonNull(sharedConstants.get(name));
  }

  /** Returns the code of a thunk. Thunks that make the same call share theirs. */
  Code thunk(Global owner, List<Var> captured, Expr body) {
    if (body instanceof Apply call && call.function() instanceof Global function) {
      Global home = program.definition(function).arity() > 0 ? function : owner;
      return callThunks.computeIfAbsent(
          shapeOf(call, captured), unused -> newThunk(home, captured, body));
    }
    return otherThunks.computeIfAbsent(body, unused -> newThunk(owner, captured, body));
  }

  boolean isThunkFor(Code code, List<Var> captured, Expr body) {
    return code.equals(otherThunks.get(body))
        || (body instanceof Apply call && code.equals(callThunks.get(shapeOf(call, captured))));
  }

  /** The code may untag an integer that is known to be small, so that is part of the shape. */
  private List<Object> shapeOf(Apply call, List<Var> captured) {
    return Trees.map(
        Trees.children(call),
        each ->
            each instanceof Var it ? List.of(captured.indexOf(it), flow.of(it).mayBeWide()) : each);
  }

  private Code newThunk(Global owner, List<Var> captured, Expr body) {
    Code code = thunkCode(owner, captured.size(), body);
    work.add(() -> new MachineBlock(this, owner).thunk(code, captured, body));
    return code;
  }

  /** Returns a new code for thunks that hold so many words, which the caller is to compile. */
  public Code thunkCode(Global owner, int captured, Expr body) {
    Optional<Selector> selector = layouts.selector(body);
    // The second word is for an indirection.
    int words = 1 + Math.max(1, captured);
    Code code =
        code(selector.isPresent() ? Role.SELECTOR : Role.THUNK, owner, words, liveness.of(body));
    selector.ifPresent(found -> selectors.put(code, found));
    return code;
  }

  /** Returns the words of a constructor, a closure, or a function that captures nothing. */
  List<String> contents(Expr value, Function<Expr, String> word, Function<Expr, String> bits) {
    if (value instanceof Construct construct) {
      return layouts.words(construct, word, bits);
    }
    List<Expr> captured = value instanceof Apply closure ? closure.arguments() : List.of();
    Code entry =
        entry(
            (Global) (value instanceof Apply closure ? closure.function() : value),
            captured.size());
    String header = "CLOSURE(" + entry.label() + ", " + lacks(entry) + ")";
    return Trees.concat(List.of(header), Trees.map(captured, word));
  }

  /** Returns how many arguments the closures of an entry lack. */
  int lacks(Code entry) {
    return program.definition(entry.owner()).arity() - (entry.words() - 1);
  }

  /** Returns where the blocks of a definition are written. */
  CWriter text(Global owner) {
    return texts.computeIfAbsent(
        owner,
        unused -> {
          CWriter text = new CWriter(1);
          text.blankLine();
          text.owner(owner.name());
          return text;
        });
  }

  Set<Global> compiled() {
    return texts.keySet();
  }

  /** Returns those that are compiled to C. */
  Collection<Callee> callees() {
    return Maps.filterKeys(callees, name -> !isInterpreted(name)).values();
  }

  /** Returns the codes that have a role, in the order in which they were named. */
  List<Code> codes(Role role) {
    return codes.get(role);
  }

  Collection<Selector> selectors() {
    return selectors.values();
  }

  /** Returns the index of each shared constant that is used, counting from 1. */
  public Map<Global, Integer> sharedConstants() {
    return sharedConstants;
  }

  public Optional<Interpretation> interpreter() {
    return interpreter;
  }

  public Program program() {
    return program;
  }

  public Profile profile() {
    return profile;
  }

  public Flow flow() {
    return flow;
  }

  public Constants constants() {
    return flow.constants();
  }

  Layouts layouts() {
    return layouts;
  }

  Unboxing unboxing() {
    return unboxing;
  }

  public Liveness liveness() {
    return liveness;
  }

  FleetingResults results() {
    return results;
  }

  Groups groups() {
    return groups;
  }

  Natives natives() {
    return natives;
  }

  public StaticImage image() {
    return image;
  }

  public Margins margins() {
    return margins;
  }
}

package flite.cbackend.direct;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Selector;
import java.util.List;
import java.util.Optional;

/** Compiles lets: builds constructors, closures and thunks. Each method gives the words it took. */
final class Allocator {
  private final Linker linker;
  private final Global owner;
  private final CVariables locals;
  private final CWriter out;

  Allocator(Linker linker, Global owner, CVariables locals, CWriter out) {
    this.linker = linker;
    this.owner = owner;
    this.locals = locals;
    this.out = out;
  }

  int let(Var variable, Expr value) {
    String target = locals.name(variable);
    if (value.isAtom()) {
      locals.put(target, Storage.WORD, value);
      return 0;
    }
    if (Cheap.onIntegers(value)) {
      return speculate(target, value);
    }
    Optional<Selector> selector = linker.layouts().selector(value);
    if (selector.isEmpty()) {
      return build(target, value);
    }
    Var subject = selector.get().subject();
    Constructor constructor = selector.get().constructor();
    out.open(
        "if (%s)",
        new TagTests(linker, linker.flow().of(subject)).test(locals.name(subject), constructor));
    out.line(
        "%s = %s;",
        target, linker.layouts().field(locals.name(subject), constructor, selector.get().field()));
    return orElseBuild(target, value);
  }

  int letRec(List<Binding> bindings) {
    List<List<String>> objects = Trees.map(bindings, each -> contents(each.value()));
    int offset = 0;
    for (int i = 0; i < bindings.size(); i++) {
      Binding binding = bindings.get(i);
      out.line(
          "%s = TAGGED(hp + %d, %s);",
          locals.name(binding.variable()), offset, tag(binding.value()));
      offset += objects.get(i).size();
    }
    return store(ImmutableList.copyOf(Iterables.concat(objects)));
  }

  /** Puts in {@code target} the word for an expression that is neither a call nor a branch. */
  int give(String target, Expr value) {
    if (value.isAtom()
        || value instanceof Operation
        || (value instanceof Table && linker.constants().isData(value))) {
      locals.put(target, Storage.WORD, value);
      return 0;
    }
    return build(target, value);
  }

  /** Points {@code target}, which the value does not mention, to a new object. */
  int build(String target, Expr value) {
    List<String> words = contents(value);
    out.line("%s = TAGGED(hp, %s);", target, tag(value));
    return store(words);
  }

  /** Points {@code node} to a constructor that takes the place of the arguments. */
  int buildInArguments(Construct value) {
    List<String> words = contents(value);
    linker.margins().passes(words.size());
    write("arg", words);
    out.line("node = TAGGED(arg, %s);", tag(value));
    return words.size();
  }

  private void write(String address, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      out.line("%s[%d] = %s;", address, i, words.get(i));
    }
  }

  int store(List<String> words) {
    write("hp", words);
    out.line("hp += %d;", words.size());
    return words.size();
  }

  private String tag(Expr value) {
    return linker.program().isAllocation(value) ? Words.tag(value) : "TAG_THUNK";
  }

  private List<String> contents(Expr value) {
    if (linker.program().isAllocation(value)) {
      return linker.contents(
          value, locals::word, real -> "bits_of_real(" + locals.as(Storage.REAL, real) + ")");
    }
    if (value instanceof Table table && !linker.constants().isData(table)) {
      return thunkWords(
          MachineCode.UNPACK.label(), Trees.map(linker.image().bounds(table), locals::word));
    }
    List<Var> captured = Liveness.variables(linker.liveness().of(value));
    return thunkWords(
        linker.thunk(owner, captured, value).label(), Trees.map(captured, locals::word));
  }

  static List<String> thunkWords(String code, List<String> captured) {
    return Trees.concat(
        List.of("CODE(" + code + ")"), captured.isEmpty() ? List.of("0") : captured);
  }

  /** Does cheap arithmetic at once if its variables turn out to hold integers. */
  private int speculate(String target, Expr value) {
    List<Var> doubtful = linker.flow().doubtfulIn(value);
    if (doubtful.isEmpty()) {
      compute(target, Storage.WORD, value);
      return 0;
    }
    out.open("if (IS_INT(%s))", String.join(" | ", Trees.map(doubtful, locals::word)));
    locals.assumingSmall(doubtful, () -> compute(target, Storage.WORD, value));
    return orElseBuild(target, value);
  }

  private int orElseBuild(String target, Expr value) {
    out.reopen("else");
    int words = build(target, value);
    out.close();
    return words;
  }

  private void compute(String target, Storage storage, Expr cheap) {
    if (!(cheap instanceof Case match)) {
      locals.put(target, storage, cheap);
    } else if (CVariables.isTest(match.scrutinee())) {
      out.open("if (%s)", locals.inC((Operation) match.scrutinee()));
      compute(target, storage, match.branchFor(Constructor.TRUE));
      out.reopen("else");
      compute(target, storage, match.branchFor(Constructor.FALSE));
      out.close();
    } else {
      compute(locals.name(match.binder()), locals.storage(match.binder()), match.scrutinee());
      compute(target, storage, match.fallback());
    }
  }
}

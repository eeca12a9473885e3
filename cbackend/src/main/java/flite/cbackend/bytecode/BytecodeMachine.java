package flite.cbackend.bytecode;

import com.google.common.collect.Sets;
import flite.cbackend.Collector;
import flite.cbackend.Grouping;
import flite.cbackend.Needs;
import flite.cbackend.Profile;
import flite.cbackend.direct.Code;
import flite.cbackend.direct.DirectMachine;
import flite.cbackend.direct.Interpretation;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.Tables;
import flite.cbackend.writer.CWriter;
import flite.cbackend.writer.ConstantSets;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.runtime.RuntimeFile;
import java.util.List;
import java.util.Optional;

/**
 * The direct machine with an interpreter, which runs every definition but those that NATIVE pragmas
 * mark, and those that are too {@linkplain Width wide}.
 */
public final class BytecodeMachine implements Interpretation {
  private final Linker linker;
  private final Routines routines;
  private Handlers handlers = new Handlers(List.of());

  private BytecodeMachine(Linker linker) {
    this.linker = linker;
    this.routines = new Routines(linker);
  }

  /** Takes supercombinators in which no two definitions share a variable. */
  public static String emit(Program program, Needs needs, Profile profile, Collector collector) {
    return DirectMachine.emit(linkerOf(program, profile), needs, collector);
  }

  /** Returns the bytecode of such a program as assembly. */
  public static String list(Program program) {
    Linker linker = linkerOf(program, Profile.NONE);
    linker.link();
    Routines routines = ((BytecodeMachine) linker.interpreter().orElseThrow()).routines;
    List<String> numbers = new Tables(linker, new Needs(program).tasks()).numbers();
    return Listing.of(
        new Assembly(linker, routines, numbers),
        Sets.filter(program.definitions().keySet(), each -> !routines.interprets(each)));
  }

  private static Linker linkerOf(Program program, Profile profile) {
    return new Linker(program, profile, Grouping.WHOLE, Optional.of(BytecodeMachine::new));
  }

  @Override
  public boolean runs(Global definition) {
    return routines.interprets(definition);
  }

  @Override
  public void compile(Code code) {
    routines.compile(code);
  }

  @Override
  public boolean has(Code code) {
    return routines.byCode().containsKey(code);
  }

  @Override
  public void writeData(List<String> numbers, ConstantSets<Global> sets, CWriter out) {
    Assembly assembly = new Assembly(linker, routines, numbers);
    handlers = assembly.handlers();
    assembly.write(sets, out);
  }

  @Override
  public void writeDispatch(CWriter out) {
    out.verbatim(RuntimeFile.BYTECODE_INTERPRETER.text());
    handlers.writeCode(out);
  }
}

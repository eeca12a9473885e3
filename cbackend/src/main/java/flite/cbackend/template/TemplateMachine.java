package flite.cbackend.template;

import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr.Lambda;
import flite.core.Program;
import flite.core.Trees;
import flite.runtime.RuntimeFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compiles supercombinators for the template machine.
 *
 * <p>The {@link CaseLifter} rewrites them until no body has a branch. The {@link DataWriter} then
 * describes the result to the runtime, and the {@link SwitchWriter} writes the code that
 * instantiates each body.
 */
public final class TemplateMachine {
  private TemplateMachine() {}

  /**
   * Returns why the machine refuses a program as the front end gave it, if it does. The limit is on
   * what the user wrote: a function that only the passes make wider still runs.
   */
  public static Optional<String> refusal(Program source) {
    for (Definition definition : source.definitions().values()) {
      List<Integer> arities = new ArrayList<>(List.of(definition.arity()));
      Trees.forEach(
          definition.body(),
          expr -> arities.add(expr instanceof Lambda lambda ? lambda.parameters().size() : 0));
      int widest = arities.stream().reduce(0, Math::max);
      if (widest > Placement.WIDE) {
        return Optional.of(
            (widest == definition.arity() ? "'" : "a function in '")
                + definition.name().name()
                + "' takes "
                + widest
                + " arguments, but the template machine allows at most "
                + Placement.WIDE
                + "; use --machine direct, or pass some of them in a tuple");
      }
    }
    return Optional.empty();
  }

  /** Returns the machine's part of the C file, which defines {@code run_machine}. */
  public static String emit(Program supercombinators) {
    TemplateProgram program = new TemplateProgram(new Families(supercombinators));
    Node entry = CaseLifter.lift(supercombinators, program);
    Placement placement = new Placement(program);

    CWriter out = new CWriter();
    out.define("ARITY_BITS", Placement.ARITY_BITS);
    out.blankLine();
    paste(out, RuntimeFile.TEMPLATE_NODE);
    new DataWriter(program, placement, out).write(entry);
    paste(
        out,
        RuntimeFile.CONSTANTS,
        RuntimeFile.TEMPLATE_COLLECTOR,
        RuntimeFile.TEMPLATE_MEMORY,
        RuntimeFile.TEMPLATE_INSTANTIATE);
    new SwitchWriter(program, placement, out).write();
    paste(out, RuntimeFile.TEMPLATE_EVALUATOR);
    return out.toString();
  }

  private static void paste(CWriter out, RuntimeFile... files) {
    out.verbatim(RuntimeFile.join(files));
  }
}

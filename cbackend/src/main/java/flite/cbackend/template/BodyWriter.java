package flite.cbackend.template;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import flite.cbackend.template.Body.Choose;
import flite.cbackend.template.Body.Compute;
import flite.cbackend.template.Body.Constructors;
import flite.cbackend.template.Body.Fence;
import flite.cbackend.template.Body.Spine;
import flite.cbackend.template.Body.Step;
import flite.cbackend.template.Node.Local;
import flite.cbackend.writer.CWriter;
import flite.core.Expr.Var;
import flite.core.Primitive;
import flite.core.Signature.Guard;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the C for one supercombinator, in the terms of {@code instantiate.h}. */
final class BodyWriter {
  /** A body that allocates more words than this is written as data. */
  private static final int LONGEST_AS_CODE = 128;

  /** C99 promises only 4,095 bytes in a string literal, and a character takes up to four. */
  private static final int LONGEST_LITERAL = 1000;

  private final Placement placement;
  private final CWriter out;
  private final Supercombinator code;
  private final Body body;
  private final Map<Var, Integer> heapOffsets = new HashMap<>();
  private final Map<Var, String> names = new HashMap<>();

  /** The nodes that have to be stored, by their place relative to sp on entry. */
  private final Map<Integer, Node> pushes = new LinkedHashMap<>();

  private final Set<Node> read = new HashSet<>();

  BodyWriter(Supercombinator code, Placement placement, CWriter out) {
    this.placement = placement;
    this.out = out;
    this.code = code;
    this.body = code.body();
    int offset = 0;
    for (var application : body.applications().entrySet()) {
      heapOffsets.put(application.getKey(), offset);
      offset += application.getValue().size();
    }
    body.steps().forEach(step -> read.addAll(step.inputs()));
    if (body.ending() instanceof Spine spine) {
      planPushes(spine.nodes());
      body.applications().values().forEach(read::addAll);
      read.addAll(pushes.values());
      read.add(spine.nodes().get(0));
    }
  }

  private void planPushes(List<Node> spine) {
    List<Var> parameters = code.parameters();
    int place = -parameters.size();
    for (Node node : Lists.reverse(spine.subList(1, spine.size()))) {
      if (place >= 0 || !node.equals(new Local(parameters.get(-place - 1)))) {
        pushes.put(place, node);
      }
      place++;
    }
  }

  void write() {
    if (body.ending() instanceof Spine && body.heapWords() > placement.heapMargin()) {
      out.line("RESERVE(%d);", body.heapWords());
    }
    if (code.dropsFields() && (body.ending() instanceof Spine || !read.isEmpty())) {
      out.line("DROP_FIELDS();");
    }
    for (int i = 0; i < code.parameters().size(); i++) {
      Var parameter = code.parameters().get(i);
      if (read.contains(new Local(parameter))) {
        out.line("Word %s = sp[%d];", declare(parameter), -i - 1);
      }
    }
    body.steps().forEach(this::writeStep);
    if (body.ending() instanceof Spine spine) {
      writeApplications();
      writeSpine(spine);
    } else {
      writeFault(((Body.Fault) body.ending()).message());
    }
  }

  private void writeStep(Step step) {
    if (step instanceof Compute compute) {
      writeCompute(compute);
      return;
    }
    Choose choose = (Choose) step;
    String chosen = declare(choose.result());
    out.line("Word %s = %s;", chosen, spell(choose.otherwise()));
    out.open("switch (INT_VALUE(%s))", spell(choose.integer()));
    choose
        .choices()
        .forEach((value, node) -> out.line("case %d: %s = %s; break;", value, chosen, spell(node)));
    out.line("default: break;");
    out.close();
  }

  private void writeCompute(Compute compute) {
    Primitive primitive = compute.primitive();
    List<String> operands = Trees.map(compute.inputs(), this::scaled);
    Guard guard = primitive.signature().guard();
    if (guard != Guard.NONE) {
      out.open("if (UNLIKELY(%s))", guard.violationInC(operands));
      writeFault(guard.fault());
      out.close();
    }
    String value = primitive.inC(operands);
    if (read.contains(new Local(compute.result()))) {
      String box = primitive.signature().isTest() ? "TRUTH" : "INT_NODE";
      out.line("Word %s = %s(%s);", declare(compute.result()), box, value);
    } else {
      out.line("(void)(%s);", value);
    }
  }

  private String scaled(Node node) {
    return node instanceof Node.Int integer
        ? "INT(" + integer.value() + ")"
        : "SCALED(" + spell(node) + ")";
  }

  private void writeApplications() {
    if (body.heapWords() > LONGEST_AS_CODE) {
      writeApplicationsAsData();
      return;
    }
    int offset = 0;
    for (List<Node> application : body.applications().values()) {
      for (String word : Placement.words(application, this::spell)) {
        out.line("hp[%d] = %s;", offset++, word);
      }
    }
  }

  private void writeApplicationsAsData() {
    Map<Node, Integer> variables = new LinkedHashMap<>();
    List<String> entries = new ArrayList<>();
    for (List<Node> application : body.applications().values()) {
      entries.addAll(Placement.words(application, node -> entry(node, variables)));
    }
    out.table("static const Word body[]", entries);
    if (!variables.isEmpty()) {
      out.table("Word variables[]", Trees.map(List.copyOf(variables.keySet()), this::spell));
    }
    out.line(
        "instantiate(hp, body, %d, %s);",
        entries.size(), variables.isEmpty() ? "NULL" : "variables");
  }

  private String entry(Node node, Map<Node, Integer> variables) {
    if (node instanceof Local local) {
      Integer offset = heapOffsets.get(local.variable());
      return offset != null
          ? "FROM_HEAP(" + offset + ")"
          : "FROM_VARIABLES(" + variables.computeIfAbsent(node, it -> variables.size()) + ")";
    }
    return node instanceof Node.Static place
        ? "FROM_STATICS(" + placement.offset(place) + ")"
        : placement.spell(node);
  }

  private void writeSpine(Spine spine) {
    pushes.forEach((place, node) -> out.line("sp[%d] = %s;", place, spell(node)));
    int pushed = spine.nodes().size() - 1 - code.parameters().size();
    if (spine.fence().isPresent()) {
      Fence fence = spine.fence().get();
      int position = pushed - (fence.scrutineeLength() - 1);
      out.line("PUSH_RECORD(&sp[%d], %s);", position, wanted(fence));
    }
    out.line("return PROCEED(%s, %d, %d);", spell(spine.nodes().get(0)), pushed, body.heapWords());
  }

  private String wanted(Fence fence) {
    return fence.wanted() instanceof Constructors range
        ? "WANTS_CONSTRUCTOR(" + placement.label(range.first()) + ", " + range.count() + ")"
        : "WANTS_" + ((Body.Value) fence.wanted()).name();
  }

  private void writeFault(String message) {
    String rest = message.replace('\0', ' ');
    while (rest.length() > 2 * LONGEST_LITERAL || rest.codePoints().count() > LONGEST_LITERAL) {
      int end = rest.offsetByCodePoints(0, LONGEST_LITERAL);
      out.line("put_fault_text(%s);", CWriter.stringLiteral(rest.substring(0, end)));
      rest = rest.substring(end);
    }
    out.line("return fault(%s);", CWriter.stringLiteral(rest));
  }

  private String declare(Var variable) {
    String name = "v" + names.size() + "_" + CWriter.identifierPart(variable.name());
    names.put(variable, name);
    return name;
  }

  private String spell(Node node) {
    if (node instanceof Local local) {
      Integer offset = heapOffsets.get(local.variable());
      return offset != null
          ? "AP(&hp[" + offset + "])"
          : requireNonNull(names.get(local.variable()), local.variable().name());
    }
    return placement.spell(node);
  }
}

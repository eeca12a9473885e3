package flite.supercombinator.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import flite.core.Components;
import flite.core.Definition;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which definitions mention which, among those that the entry reaches. */
public final class CallGraph {
  private final Map<Global, Set<Global>> callees = new HashMap<>();
  private final SetMultimap<Global, Global> callers = LinkedHashMultimap.create();
  private final Multiset<Global> mentions = HashMultiset.create();
  private final List<Definition> calleesFirst = new ArrayList<>();
  private final Set<Global> loopBreakers = new HashSet<>();
  private final Set<Global> open = new HashSet<>();
  private final Program program;

  public CallGraph(Program program) {
    this.program = program;
    visit(program.entry());
  }

  private void visit(Global name) {
    Definition definition = program.definition(name);
    Set<Global> mentioned = new LinkedHashSet<>();
    callees.put(name, mentioned);
    Trees.forEach(
        definition.body(),
        node -> {
          if (node instanceof Global global) {
            mentioned.add(global);
            mentions.add(global);
          }
        });
    open.add(name);
    for (Global callee : mentioned) {
      callers.put(callee, name);
      if (open.contains(callee)) {
        loopBreakers.add(callee);
      } else if (!callees.containsKey(callee)) {
        visit(callee);
      }
    }
    open.remove(name);
    calleesFirst.add(definition);
  }

  /** Returns the program without the definitions that its entry cannot reach. */
  public static Program prune(Program program) {
    return program.withDefinitions(new CallGraph(program).calleesFirst);
  }

  /** Returns the definitions, each after all that it mentions, loop breakers apart. */
  public List<Definition> calleesFirst() {
    return Collections.unmodifiableList(calleesFirst);
  }

  /** Returns the groups of mutually recursive definitions, each after those that it mentions. */
  public ImmutableList<ImmutableList<Global>> components() {
    return Components.of(List.of(program.entry()), this::callees);
  }

  public Set<Global> callees(Global name) {
    return Collections.unmodifiableSet(requireNonNull(callees.get(name)));
  }

  public Set<Global> callers(Global name) {
    return Collections.unmodifiableSet(callers.get(name));
  }

  public int mentions(Global name) {
    return mentions.count(name);
  }

  /** Whether this is one of a set of definitions that has a member on every cycle. */
  public boolean isLoopBreaker(Global name) {
    return loopBreakers.contains(name);
  }
}

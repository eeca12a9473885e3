package flite.supercombinator.analysis;

import flite.core.Components;
import flite.core.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Places that hold values, and the edges along which {@link Facts} spread between them.
 *
 * <p>The parts of a value (a field, or a function's argument or result) are places too. To tell one
 * list's elements from another's in near-linear time, places that exchange values are first merged
 * into <em>families</em>, much as type inference would, and a family has one place for each part.
 */
final class FlowGraph {

  /** How one place feeds another. */
  enum Edge {
    /** The same node, evaluated or not, is in both. */
    ALIAS(Facts.ALL),
    /** Evaluating the target ends by evaluating the source. */
    TAIL(Facts.SHAPE | Facts.EFFECT),
    /** The target is the value of the source. */
    VALUE(Facts.SHAPE),
    /** Likewise, once it has been checked to be a constructor. */
    CHECKED(Facts.CONSTRUCTORS),
    /** Likewise, once it is known to be an integer. */
    NUMBER(Facts.WIDE),
    /** Evaluating the target evaluates the source on the way. */
    RUNS(Facts.EFFECT),
    /** The target is computed at once if the source holds an integer, and is otherwise a thunk. */
    SPECULATES(0);

    private final int mask;

    Edge(int mask) {
      this.mask = mask;
    }
  }

  /** A part of a value. Functions are curried, so they have one argument and one result. */
  record Part(int constructor, int index) {
    static final Part ARGUMENT = new Part(-1, 0);
    static final Part RESULT = new Part(-1, 1);

    /** Any of some cells. */
    static final Part ELEMENT = new Part(-1, 2);
  }

  private record Link(Edge edge, Place target) {}

  /** A variable, a result, or a part. */
  static final class Place {
    final Facts facts = new Facts();
    private final List<Link> links = new ArrayList<>(0);
    private boolean queued;

    /** The union-find parent within the family. */
    private Place family = this;

    /** At the root of a family, its parts. */
    private Map<Part, Place> parts = Map.of();

    /** The union-find parent among parts that became one when their families were merged. */
    private Place same = this;
  }

  private final List<Place> places = new ArrayList<>();

  Place place() {
    Place place = new Place();
    places.add(place);
    return place;
  }

  Place part(Place whole, Part part) {
    Place root = family(whole);
    if (root.parts.isEmpty()) {
      root.parts = new LinkedHashMap<>();
    }
    return root.parts.computeIfAbsent(part, unused -> place());
  }

  void link(Place source, Edge edge, Place target) {
    source.links.add(new Link(edge, target));
    if ((edge.mask & Facts.CONSTRUCTORS) != 0) {
      merge(source, target);
    }
  }

  private static void merge(Place first, Place second) {
    Place a = family(first);
    Place b = family(second);
    if (a == b) {
      return;
    }
    Place root = a.parts.size() >= b.parts.size() ? a : b;
    Place other = root == a ? b : a;
    other.family = root;
    other.parts.forEach(
        (part, place) -> {
          // Merging one pair of parts can merge this family into yet another.
          Place twin = family(root).parts.putIfAbsent(part, place);
          if (twin != null) {
            canonical(place).same = canonical(twin);
            merge(place, twin);
          }
        });
    other.parts = Map.of();
  }

  private static Place family(Place place) {
    Place root = place;
    while (root.family != root) {
      root.family = root.family.family;
      root = root.family;
    }
    return root;
  }

  private static Place canonical(Place place) {
    Place root = place;
    while (root.same != root) {
      root.same = root.same.same;
      root = root.same;
    }
    return root;
  }

  /** Spreads the facts until nothing changes. No edge may be added afterwards. */
  void solve() {
    for (Place place : places) {
      Place canonical = canonical(place);
      if (canonical != place) {
        canonical.links.addAll(place.links);
        canonical.facts.add(place.facts, Facts.ALL);
        place.links.clear();
      }
      place.queued = true;
    }
    Deque<Place> work = new ArrayDeque<>(places);
    while (!work.isEmpty()) {
      Place source = work.remove();
      source.queued = false;
      for (Link link : source.links) {
        Place target = canonical(link.target());
        if (spread(source.facts, link.edge(), target.facts) && !target.queued) {
          target.queued = true;
          work.add(target);
        }
      }
    }
  }

  private static boolean spread(Facts source, Edge edge, Facts target) {
    if (edge == Edge.SPECULATES) {
      return (source.mayBeThunk() || !source.isSurely(Kind.INTEGER)) && target.add(Facts.THUNK);
    }
    return target.add(source, edge.mask);
  }

  /** Numbers the places so that two agree if evaluating either may end by evaluating the other. */
  Map<Place, Integer> tailCycles() {
    Map<Place, Integer> numbers = new HashMap<>();
    for (List<Place> cycle : Components.of(places, FlowGraph::tailSuccessors)) {
      int number = numbers.size();
      cycle.forEach(place -> numbers.put(place, number));
    }
    return numbers;
  }

  private static List<Place> tailSuccessors(Place place) {
    List<Place> successors = new ArrayList<>();
    for (Link link : place.links) {
      if (link.edge() == Edge.TAIL || (link.edge() == Edge.ALIAS && place.facts.mayBeThunk())) {
        successors.add(canonical(link.target()));
      }
    }
    return successors;
  }
}

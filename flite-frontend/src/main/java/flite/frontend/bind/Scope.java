package flite.frontend.bind;

import flite.frontend.bound.Bound;
import flite.frontend.tree.Fixity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one file that are visible at the place being bound. There is one table, with a
 * trail by which to undo it, so a look-up costs the same however deep the nesting.
 */
public final class Scope {

  /** What a name stands for. */
  public record Entry(String name, Bound meaning, Fixity fixity, @Nullable Entry hidden) {}

  private final Map<String, Entry> visible = new HashMap<>();
  private final List<Entry> trail = new ArrayList<>();

  public void declare(String name, Bound meaning, Fixity fixity) {
    Entry entry = new Entry(name, meaning, fixity, visible.get(name));
    visible.put(name, entry);
    trail.add(entry);
  }

  public @Nullable Entry find(String name) {
    return visible.get(name);
  }

  /** Returns a mark for {@link #forgetSince}. */
  public int mark() {
    return trail.size();
  }

  public void forgetSince(int mark) {
    while (trail.size() > mark) {
      Entry entry = trail.remove(trail.size() - 1);
      if (entry.hidden() == null) {
        visible.remove(entry.name());
      } else {
        visible.put(entry.name(), entry.hidden());
      }
    }
  }

  /** Returns the visible names, the most recently declared first. */
  public List<String> names() {
    List<String> names = new ArrayList<>(trail.size());
    for (int i = trail.size() - 1; i >= 0; i--) {
      names.add(trail.get(i).name());
    }
    return names;
  }
}

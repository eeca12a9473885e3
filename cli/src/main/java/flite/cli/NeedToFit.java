package flite.cli;

import flite.core.Trees;
import flite.fpga.image.MemoryMap;
import java.util.List;

/** The need of an image that is too large for its board. */
final class NeedToFit implements Need {
  @Override
  public List<List<Alternative>> ladders(MemoryMap present) {
    return List.of(
        Trees.concat(Alternative.LESS_CODE, List.of(Alternative.onMachine("template"))),
        Alternative.NO_STATISTICS,
        List.of(Alternative.adding(Flag.COLLECTOR, "copying")),
        List.of(Alternative.omitting(Flag.HEAP)),
        List.of(Alternative.omitting(Flag.STACK)));
  }

  @Override
  public boolean isBetter(MemoryMap map, MemoryMap than) {
    return than.shortfall() > 0
        ? map.shortfall() < than.shortfall()
        : map.shortfall() == 0 && size(map) < size(than);
  }

  @Override
  public String heading(MemoryMap present) {
    return "code and data take %s bytes. With other options:".formatted(size(present));
  }

  @Override
  public String describe(MemoryMap map) {
    return map.shortfall() > 0
        ? "%s bytes; still needs %s more".formatted(size(map), map.shortfall())
        : "%s bytes; fits, with room for %s".formatted(size(map), map.room().capacity());
  }

  private static long size(MemoryMap map) {
    return map.code() + map.data();
  }
}

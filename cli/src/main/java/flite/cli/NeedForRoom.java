package flite.cli;

import flite.fpga.emulator.Area;
import flite.fpga.image.MemoryMap;
import flite.fpga.image.Room;
import java.util.ArrayList;
import java.util.List;

/** The need of a program that has run out of heap or stack on a board. */
record NeedForRoom(Area area, Arguments arguments) implements Need {
  /** A gain of less than one part in so many is not worth a line, or a build. */
  private static final int NEGLIGIBLE = 100;

  private static final int KILOBYTE = 1024;

  @Override
  public List<List<Alternative>> ladders(MemoryMap present) {
    Alternative unlimited = Alternative.omitting(ownFlag());
    List<Alternative> layouts = new ArrayList<>(List.of(unlimited));
    if (present.room() instanceof Room.Divided room) {
      layouts.add(takingHalfOfTheOther(room));
    }
    layouts.add(Alternative.adding(Flag.COLLECTOR, "compacting").and(unlimited));
    boolean isCodeInTheWay =
        present.board().rom().isEmpty()
            && present.code() + present.data() > present.room().bytes() / NEGLIGIBLE;
    return isCodeInTheWay
        ? List.of(layouts, Alternative.LESS_CODE, Alternative.NO_STATISTICS)
        : List.of(layouts);
  }

  /** An area whose size is not given takes what the other leaves. */
  private Alternative takingHalfOfTheOther(Room.Divided room) {
    Flag otherFlag = area == Area.HEAP ? Flag.STACK : Flag.HEAP;
    long halfOfOther = (area == Area.HEAP ? room.stackBytes() : room.heap()) / 2;
    return arguments.has(otherFlag)
        ? Alternative.adding(otherFlag, roundedDown(halfOfOther))
        : Alternative.adding(ownFlag(), roundedDown(room.bytes() - halfOfOther));
  }

  private Flag ownFlag() {
    return area == Area.HEAP ? Flag.HEAP : Flag.STACK;
  }

  private static String roundedDown(long bytes) {
    return bytes < 8 * KILOBYTE ? Long.toString(bytes) : bytes / KILOBYTE + "K";
  }

  @Override
  public boolean isBetter(MemoryMap map, MemoryMap than) {
    return map.shortfall() == 0 && most(map) - most(than) > most(than) / NEGLIGIBLE;
  }

  private long most(MemoryMap map) {
    return area == Area.HEAP ? map.room().mostLive() : map.room().mostStack();
  }

  @Override
  public String heading(MemoryMap present) {
    return "there is room for about %s. With other options:".formatted(describe(present));
  }

  @Override
  public String describe(MemoryMap map) {
    return map.room().capacity();
  }
}

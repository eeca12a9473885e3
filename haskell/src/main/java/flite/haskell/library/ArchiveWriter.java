package flite.haskell.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import flite.haskell.library.Archive.Section;
import flite.haskell.types.Catalogue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Lays out an {@link Archive}. */
final class ArchiveWriter {
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  static byte[] write(Catalogue catalogue) {
    ArchiveWriter writer = new ArchiveWriter();
    writer.add(
        Section.MODULES,
        Map.of("", List.copyOf(catalogue.exports.contents().keySet())),
        (out, all) -> out.list(all, out::string));
    writer.add(
        Section.EXPORTS, catalogue.exports.contents(), (out, all) -> out.list(all, out::entity));
    writer.add(Section.VALUE, catalogue.values.contents(), Encoder::type);
    writer.add(Section.CONSTRUCTOR, catalogue.constructors.contents(), Encoder::constructor);
    writer.add(Section.TYPE, catalogue.types.contents(), Encoder::info);
    writer.add(
        Section.INSTANCES,
        catalogue.instances.contents(),
        (out, all) -> out.list(all, out::instance));
    writer.add(Section.CODE, catalogue.code.contents(), Encoder::compiled);
    return writer.bytes();
  }

  private <T> void add(Section section, Map<String, T> facts, BiConsumer<Encoder, T> writing) {
    facts.forEach(
        (name, fact) -> {
          Encoder out =
              new Encoder(text -> strings.computeIfAbsent(text, unused -> strings.size()));
          writing.accept(out.string(section.key(name)), fact);
          entries.put(section.key(name), out.bytes());
        });
  }

  byte[] bytes() {
    int[] slots = new int[2 * entries.size() + 1];
    ByteBuffer index =
        ByteBuffer.allocate(
            Archive.HEADER_BYTES + Integer.BYTES * (slots.length + strings.size() + 1));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    List<Integer> starts = new ArrayList<>();
    for (String each : strings.keySet()) {
      starts.add(index.capacity() + body.size());
      body.writeBytes(each.getBytes(UTF_8));
    }
    starts.add(index.capacity() + body.size());
    entries.forEach(
        (key, entry) -> {
          int slot = Math.floorMod(key.hashCode(), slots.length);
          while (slots[slot] != 0) {
            slot = (slot + 1) % slots.length;
          }
          slots[slot] = index.capacity() + body.size();
          body.writeBytes(entry);
        });
    index.putInt(slots.length).putInt(strings.size());
    index.asIntBuffer().put(slots).put(Ints.toArray(starts));
    return Bytes.concat(index.array(), body.toByteArray());
  }
}

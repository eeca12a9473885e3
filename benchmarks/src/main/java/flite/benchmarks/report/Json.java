package flite.benchmarks.report;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Optional;
import java.util.function.Function;

/**
 * The stored form of a run. Its keys are spelled out here, not taken from the records, so that a
 * renamed field cannot make old files unreadable. Unknown keys are ignored, so an optional one may
 * be added; any other change needs a new format number.
 *
 * <p>Format 1 has every program on every engine, and so needs no list of the engines. Format 2 may
 * have gaps.
 */
public final class Json {
  private static final int FORMAT = 2;

  private Json() {}

  public static String write(Results results) {
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.addProperty("date", results.date());
    root.addProperty("setting", results.setting());
    results.board().ifPresent(board -> root.addProperty("board", board));
    root.add("engines", array(results.engines()));
    root.add("folders", array(results.folders()));
    JsonArray measurements = new JsonArray();
    results.measurements().forEach(m -> measurements.add(write(m, results.board().isPresent())));
    root.add("measurements", measurements);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root) + "\n";
  }

  private static JsonObject write(Measurement measurement, boolean onBoard) {
    JsonObject object = new JsonObject();
    object.addProperty("program", measurement.program());
    object.addProperty("engine", measurement.engine());
    JsonArray costs = new JsonArray();
    if (onBoard) {
      measurement.costs().forEach(cost -> costs.add(cost.longValue()));
      object.add("instructions", costs);
    } else {
      measurement.costs().forEach(costs::add);
      object.add("seconds", costs);
      object.addProperty("peakBytes", measurement.peakBytes());
    }
    object.addProperty("codeBytes", measurement.codeBytes());
    measurement.imageBytes().ifPresent(bytes -> object.addProperty("imageBytes", bytes));
    measurement.buildTime().ifPresent(time -> object.add("build", write(time)));
    measurement.allocationArea().ifPresent(size -> object.addProperty("allocationArea", size));
    return object;
  }

  private static JsonObject write(BuildTime time) {
    JsonObject object = new JsonObject();
    object.addProperty("elapsedSeconds", time.elapsedSeconds());
    object.addProperty("processorSeconds", time.processorSeconds());
    return object;
  }

  private static JsonArray array(Iterable<String> names) {
    JsonArray array = new JsonArray();
    names.forEach(array::add);
    return array;
  }

  /** Reads a run from {@code text}. Errors call it {@code name}. */
  public static Results read(String name, String text) throws ReportException {
    try {
      JsonElement root = JsonParser.parseString(text);
      int format = field(root, "format", JsonElement::getAsInt);
      if (format < 1 || format > FORMAT) {
        throw new ReportException(
            "'%s' has format %s, and this version of flite reads formats 1 to %s"
                .formatted(name, format, FORMAT));
      }
      return results(root, format);
    } catch (JsonParseException e) {
      throw new ReportException("'" + name + "' is not JSON" + place(e));
    } catch (IllegalArgumentException e) {
      throw new ReportException("'" + name + "' is not a benchmark run: " + e.getMessage());
    }
  }

  private static Results results(JsonElement root, int format) {
    Optional<String> board = optional(root, "board", JsonElement::getAsString);
    ImmutableList<Measurement> measurements =
        list(root, "measurements", element -> measurement(element, board.isPresent()));
    boolean hasLists = format > 1;
    return new Results(
        board,
        field(root, "date", JsonElement::getAsString),
        field(root, "setting", JsonElement::getAsString),
        hasLists
            ? list(root, "engines", JsonElement::getAsString)
            : measurements.stream().map(Measurement::engine).distinct().collect(toImmutableList()),
        hasLists
            ? ImmutableSet.copyOf(list(root, "folders", JsonElement::getAsString))
            : ImmutableSet.of(),
        measurements);
  }

  private static Measurement measurement(JsonElement object, boolean onBoard) {
    return new Measurement(
        field(object, "program", JsonElement::getAsString),
        field(object, "engine", JsonElement::getAsString),
        list(object, onBoard ? "instructions" : "seconds", JsonElement::getAsDouble),
        onBoard ? 0 : field(object, "peakBytes", JsonElement::getAsLong),
        field(object, "codeBytes", JsonElement::getAsLong),
        optional(object, "imageBytes", JsonElement::getAsLong),
        optional(object, "build", Json::buildTime),
        optional(object, "allocationArea", JsonElement::getAsString));
  }

  private static BuildTime buildTime(JsonElement object) {
    return new BuildTime(
        field(object, "elapsedSeconds", JsonElement::getAsDouble),
        field(object, "processorSeconds", JsonElement::getAsDouble));
  }

  private static <T> ImmutableList<T> list(
      JsonElement object, String key, Function<JsonElement, T> convert) {
    return field(
        object,
        key,
        array -> Streams.stream(array.getAsJsonArray()).map(convert).collect(toImmutableList()));
  }

  private static <T> Optional<T> optional(
      JsonElement object, String key, Function<JsonElement, T> convert) {
    return object.getAsJsonObject().has(key)
        ? Optional.of(field(object, key, convert))
        : Optional.empty();
  }

  private static <T> T field(JsonElement object, String key, Function<JsonElement, T> convert) {
    checkArgument(
        object.isJsonObject() && object.getAsJsonObject().has(key), "\"%s\" is missing", key);
    try {
      return convert.apply(object.getAsJsonObject().get(key));
    } catch (IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
      throw new IllegalArgumentException("\"" + key + "\" has the wrong type", e);
    }
  }

  /** Gson gives the place only as part of a message that is meant for programmers. */
  private static String place(JsonParseException e) {
    return String.valueOf(e.getMessage())
        .replaceFirst("(?s).*?( at line \\d+ column \\d+|$).*", "$1");
  }
}

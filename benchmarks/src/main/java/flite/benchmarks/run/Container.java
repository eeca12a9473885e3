package flite.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.model.Frame;
import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import flite.benchmarks.report.Json;
import flite.benchmarks.report.ReportException;
import flite.benchmarks.report.Results;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.utility.MountableFile;

/**
 * Carries out a plan in a container without a network, by running this same program there.
 *
 * <p>The image holds only the tools. Our classes, the compiler and the programs are copied in, not
 * mounted, so the engine may be on another machine.
 */
public final class Container {
  /** The run in the container failed, and has already said why. */
  public static final class Failed extends RuntimeException {
    private final int status;

    private Failed(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private static final String PROGRAMS = "/programs";
  private static final String RESULTS = "/results.json";
  private static final String UNIX = "unix://";
  private static final String ADVICE =
      "Start Docker, or set DOCKER_HOST to the socket of another engine, such as podman's.";
  private static final int READABLE = 0755;

  private Container() {}

  /** Runs {@code main}, the class that takes our command line, in the container. */
  public static Results run(
      Plan plan, Optional<String> baseImage, Class<?> main, PrintStream progress)
      throws IOException, ReportException {
    checkEngine();
    progress.println("preparing the image, which takes some minutes the first time");
    try (Scratch programs = Scratch.create()) {
      for (Benchmark benchmark : plan.benchmarks()) {
        benchmark.copyInto(programs.folder());
      }
      return run(plan, programs.folder(), image(plan, baseImage), main, progress);
    }
  }

  private static Results run(
      Plan plan, Path programs, ImageFromDockerfile image, Class<?> main, PrintStream progress)
      throws IOException, ReportException {
    try (GenericContainer<?> container = new GenericContainer<>(image)) {
      container.withNetworkMode("none");
      copy(programs, PROGRAMS, container);
      ImmutableList<String> command =
          command(plan, copyClassPath(container), copyFlite(container), main);
      container.start();
      int status = execute(container, command, progress);
      if (status != 0) {
        throw new Failed(status);
      }
      byte[] json = container.copyFileFromContainer(RESULTS, InputStream::readAllBytes);
      return Json.read(RESULTS, new String(json, UTF_8)).withRemark("in a container");
    } catch (Failed e) {
      throw e;
    } catch (RuntimeException e) {
      // Testcontainers and its client have no common class of exception.
      throw new ToolException(
          "cannot run the container: " + Throwables.getRootCause(e).getMessage(), e);
    }
  }

  /** Tries a named socket itself, since Testcontainers would quietly go on to another engine. */
  private static void checkEngine() {
    String host = System.getenv().getOrDefault("DOCKER_HOST", "");
    if (host.startsWith(UNIX)) {
      try {
        SocketChannel.open(UnixDomainSocketAddress.of(host.substring(UNIX.length()))).close();
      } catch (IOException e) {
        throw new ToolException(
            "cannot reach a container engine at %s: %s\n%s".formatted(host, e.getMessage(), ADVICE),
            e);
      }
    }
    if (!DockerClientFactory.instance().isDockerAvailable()) {
      throw new ToolException("cannot reach a container engine\n" + ADVICE);
    }
  }

  private static ImageFromDockerfile image(Plan plan, Optional<String> baseImage)
      throws IOException {
    boolean withGhc = plan.needsGhc();
    String name = "localhost/flite-benchmarks:" + (withGhc ? "with-ghc" : "without-ghc");
    String dockerfile =
        Resources.toString(Resources.getResource(Container.class, "Dockerfile"), UTF_8);
    ImageFromDockerfile image =
        new ImageFromDockerfile(name, /* deleteOnExit= */ false)
            .withFileFromString("Dockerfile", dockerfile)
            .withBuildArg("GHC_PACKAGE", withGhc ? "ghc" : "");
    return baseImage.map(base -> image.withBuildArg("BASE_IMAGE", base)).orElse(image);
  }

  /** Returns the class path of the copies. */
  private static String copyClassPath(GenericContainer<?> container) {
    List<String> copies = new ArrayList<>();
    String classPath = System.getProperty("java.class.path");
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      if (Files.exists(Path.of(entry))) {
        String copy = "/flite/" + copies.size();
        copy(Path.of(entry), copy, container);
        copies.add(copy);
      }
    }
    return String.join(":", copies);
  }

  private static FliteCommand copyFlite(GenericContainer<?> container) {
    FliteCommand flite = FliteCommand.find();
    FliteCommand copies = new FliteCommand(Path.of("/flite/start"), Path.of("/flite/flite.jar"));
    copy(flite.script(), copies.script().toString(), container);
    copy(flite.jar(), copies.jar().toString(), container);
    return copies;
  }

  private static void copy(Path file, String destination, GenericContainer<?> container) {
    container.withCopyToContainer(MountableFile.forHostPath(file, READABLE), destination);
  }

  private static ImmutableList<String> command(
      Plan plan, String classPath, FliteCommand flite, Class<?> main) {
    return ImmutableList.<String>builder()
        .add("java", "-cp", classPath)
        .addAll(flite.properties())
        .add(main.getName())
        .add("--folder=" + PROGRAMS)
        .add("--engines=" + String.join(",", plan.engines().stream().map(Engine::label).toList()))
        .addAll(plan.asFlite() ? List.of("--as-flite") : List.of())
        .add("--runs=" + plan.runs())
        .add("--timeout=" + plan.timeLimit().toSeconds())
        .add("--json=" + RESULTS)
        .build();
  }

  /** Unlike {@code execInContainer}, passes on standard error as it comes. */
  private static int execute(
      GenericContainer<?> container, List<String> command, PrintStream progress)
      throws IOException {
    DockerClient client = container.getDockerClient();
    String id =
        client
            .execCreateCmd(container.getContainerId())
            .withAttachStderr(true)
            .withCmd(command.toArray(String[]::new))
            .exec()
            .getId();
    ResultCallback.Adapter<Frame> relay =
        new ResultCallback.Adapter<>() {
          @Override
          public void onNext(Frame frame) {
            progress.writeBytes(frame.getPayload());
            progress.flush();
          }
        };
    try {
      client.execStartCmd(id).exec(relay).awaitCompletion();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while the container ran");
    }
    return client.inspectExecCmd(id).exec().getExitCodeLong().intValue();
  }
}

package flite.cli.prelink;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces each {@code invokedynamic} in flite's classes by the plain code that it stands for.
 *
 * <p>The JVM links each lambda and each record's method when it first comes to it, at every start,
 * and in its interpreter. A small program meets 600 of them, which would take a third of the time.
 */
public final class Prelinker {
  private final Map<String, ClassNode> classes = new TreeMap<>();

  private Prelinker() {}

  /** Takes the path of the jar, which it changes in place. */
  public static void main(String[] paths) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(paths[0]));
        Stream<Path> files = Files.walk(jar.getPath("flite"))) {
      List<byte[]> before = new ArrayList<>();
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        before.add(Files.readAllBytes(file));
      }
      for (Map.Entry<String, byte[]> after : prelink(before).entrySet()) {
        Files.write(jar.getPath(after.getKey() + ".class"), after.getValue());
      }
    }
  }

  /** Takes whole nests of classes, and returns those and the new ones by their internal names. */
  static Map<String, byte[]> prelink(Collection<byte[]> files) {
    Prelinker linker = new Prelinker();
    for (byte[] file : files) {
      ClassNode owner = new ClassNode();
      new ClassReader(file).accept(owner, 0);
      linker.classes.put(owner.name, owner);
    }
    for (ClassNode owner : List.copyOf(linker.classes.values())) {
      owner.methods.forEach(method -> linker.rewrite(owner, method));
    }
    return Maps.transformValues(linker.classes, Prelinker::write);
  }

  /** What it does not know stays for the JVM to link. */
  private void rewrite(ClassNode owner, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        if (RecordMethod.isAskedFor(site)) {
          new RecordMethod(site, method).write();
        } else if (LambdaClass.isAskedFor(site)) {
          LambdaClass lambda = new LambdaClass(owner.name + "$$Lambda" + classes.size(), site);
          addToNest(lambda.define(owner.version), owner);
          method.instructions.set(site, lambda.creation());
        }
      }
    }
  }

  /** A lambda's body is a private method, which only a class of the same nest may call. */
  private void addToNest(ClassNode member, ClassNode owner) {
    member.nestHostClass = Objects.requireNonNullElse(owner.nestHostClass, owner.name);
    Objects.requireNonNull(classes.get(member.nestHostClass)).visitNestMember(member.name);
    classes.put(member.name, member);
  }

  private static byte[] write(ClassNode node) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    return writer.toByteArray();
  }
}

package flite.cli.prelink;

import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IMUL;

import java.lang.runtime.ObjectMethods;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A record's {@code equals}, {@code hashCode} or {@code toString}, written out with the results
 * that {@link ObjectMethods} would give.
 */
final class RecordMethod {
  private static final Type OBJECTS = Type.getType(Objects.class);
  private static final Type STRING = Type.getType(String.class);
  private static final Method CONCAT = Method.getMethod("String concat(String)");

  private final MethodNode method;
  private final GeneratorAdapter code;
  private final Type record;
  private final List<Handle> fields;

  RecordMethod(InvokeDynamicInsnNode site, MethodNode method) {
    this.method = method;
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    this.record = (Type) site.bsmArgs[0];
    this.fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }

  static boolean isAskedFor(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(Type.getInternalName(ObjectMethods.class));
  }

  /** Replaces the whole body of the method. */
  void write() {
    method.instructions.clear();
    method.localVariables = null;
    switch (method.name) {
      case "equals" -> writeEquals();
      case "hashCode" -> writeHashCode();
      default -> writeToString();
    }
    code.returnValue();
  }

  private void writeEquals() {
    Label differs = new Label();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      code.loadThis();
      getBoxed(field);
      code.loadArg(0);
      code.checkCast(record);
      getBoxed(field);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    method.visitFrame(F_SAME, 0, null, 0, null);
    code.push(false);
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.visitInsn(IMUL);
      code.loadThis();
      getBoxed(field);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.visitInsn(IADD);
    }
  }

  private void writeToString() {
    code.push(record.getClassName().replaceFirst(".*[.$]\\d*", "") + "[");
    String separator = "";
    for (Handle field : fields) {
      code.push(separator + field.getName() + "=");
      code.invokeVirtual(STRING, CONCAT);
      code.loadThis();
      getBoxed(field);
      code.invokeStatic(STRING, Method.getMethod("String valueOf(Object)"));
      code.invokeVirtual(STRING, CONCAT);
      separator = ", ";
    }
    code.push("]");
    code.invokeVirtual(STRING, CONCAT);
  }

  /** A box compares and hashes as a record's field does, even if it holds a NaN. */
  private void getBoxed(Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(record, field.getName(), type);
    code.valueOf(type);
  }
}

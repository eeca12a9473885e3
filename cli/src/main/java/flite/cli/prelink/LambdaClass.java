package flite.cli.prelink;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link LambdaMetafactory} would make for a lambda or a method reference.
 *
 * <pre>
 * x -> x + k   ==>   Lambda.of(k)
 *
 * final class Lambda implements Function {
 *   int field0;
 *   public Object apply(Object x) { return Owner.lambda$0(field0, (Integer) x); }
 * }
 * </pre>
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
  private static final Method INITIALISER = Method.getMethod("void <clinit>()");
  private static final String ONLY = "ONLY";

  private final ClassNode node = new ClassNode();
  private final Type self;
  private final Method factory;
  private final Type[] captured;

  /** The interface's method as it is declared, and with the types that it has here. */
  private final Method erased;

  private final Type instantiated;
  private final Handle body;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.self = Type.getObjectType(name);
    this.factory = new Method("of", site.desc);
    this.captured = factory.getArgumentTypes();
    this.erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    this.body = (Handle) site.bsmArgs[1];
    this.instantiated = (Type) site.bsmArgs[2];
  }

  static boolean isAskedFor(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(Type.getInternalName(LambdaMetafactory.class))
        && site.bsm.getName().equals("metafactory");
  }

  /** Returns the instruction that takes the captured values from the stack, and makes one. */
  MethodInsnNode creation() {
    return new MethodInsnNode(
        INVOKESTATIC, self.getInternalName(), factory.getName(), factory.getDescriptor());
  }

  ClassNode define(int version) {
    node.visit(
        version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {factory.getReturnType().getInternalName()});
    defineConstructor();
    defineFactory();
    defineCall();
    return node;
  }

  private void defineConstructor() {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, CONSTRUCTOR, null, null, node);
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    code.returnValue();
  }

  private void defineFactory() {
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, factory, null, null, node);
    if (captured.length == 0) {
      defineOnlyInstance();
      code.getStatic(self, ONLY, self);
    } else {
      instantiate(code);
    }
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE, "field" + i, captured[i].getDescriptor(), null, null);
      code.dup();
      code.loadArg(i);
      code.putField(self, "field" + i, captured[i]);
    }
    code.returnValue();
  }

  /** As in the JVM, a lambda that captures nothing is the same object each time. */
  private void defineOnlyInstance() {
    node.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY, self.getDescriptor(), null, null);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, INITIALISER, null, null, node);
    instantiate(code);
    code.putStatic(self, ONLY, self);
    code.returnValue();
  }

  private void instantiate(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.invokeConstructor(self, CONSTRUCTOR);
  }

  private void defineCall() {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, erased, null, null, node);
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "field" + i, captured[i]);
    }
    Type[] arguments = instantiated.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], arguments[i]);
      convert(code, arguments[i], parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    // A return of nothing discards whatever is left on the stack.
    if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
      convert(
          code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
    }
    code.returnValue();
  }

  private int opcode() {
    return switch (body.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    };
  }

  /** Casts, boxes, unboxes or widens the value on top of the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      // A Character widens to an int, but is no Number.
      Type content = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      code.unbox(content);
      code.cast(content, to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}

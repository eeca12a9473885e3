package flite.haskell.check;

import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.lower.Linkage;
import flite.frontend.lower.Lowerer;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Compiled;
import flite.haskell.types.Compiled.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers the code of top-level names, and lowers it once all the types are known. */
final class Definer implements Linkage {
  private final Catalogue catalogue;
  private final Errors errors;
  private final List<Runnable> pending = new ArrayList<>();
  private final Set<String> opaque = new HashSet<>();

  Definer(Catalogue catalogue) {
    this.catalogue = catalogue;
    this.errors = new Errors(catalogue);
  }

  void neverInline(String key) {
    opaque.add(key);
  }

  void define(String key, Supplier<Bound> code) {
    define(key, Role.VALUE, "", code);
  }

  void define(String key, Role role, String subject, Supplier<Bound> code) {
    pending.add(() -> put(key, role, subject, code.get()));
  }

  void define(Supplier<List<Binding<Expr>>> bindings) {
    pending.add(
        () ->
            bindings
                .get()
                .forEach(each -> put(((Global) each.name()).name(), Role.VALUE, "", each.value())));
  }

  private void put(String key, Role role, String subject, Bound code) {
    catalogue.code.put(
        key,
        new Compiled(
            opaque.contains(key) ? Role.OPAQUE : role, new Lowerer(this).lower(code), subject));
  }

  /** Expects a program without errors. */
  void lowerAll() {
    pending.forEach(Runnable::run);
  }

  /** A constructor has no number until the program is linked. */
  @Override
  public Constructor constructor(String name, int arity) {
    return new Constructor(name, arity, -1);
  }

  @Override
  public Expr pooled(ImmutableLongArray values) {
    return Apply.of(Compiled.POOLED, List.of(new Table(values)));
  }

  @Override
  public Expr error(Raise raise) {
    return errors.error(raise);
  }

  @Override
  public Expr error(Raise raise, Table message, Fail fault) {
    return errors.error(raise, message, fault);
  }

  @Override
  public Global match() {
    return new Global(catalogue.known("primMatch"));
  }
}

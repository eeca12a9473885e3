package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.frontend.bind.Grouper;
import flite.frontend.bind.Scope;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Log;
import flite.frontend.source.Span;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Entity;
import flite.haskell.types.Type.Rigid;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is in scope at the place that is being resolved, and the resolvers that share it. */
final class Surroundings {
  final ModuleScope module;
  final ModuleSyntax syntax;
  final Log log;
  final TypeResolver types;
  final ExpressionResolver expressions = new ExpressionResolver(this);
  final BindingResolver bindings = new BindingResolver(this);
  private final Scope locals = new Scope();

  /** The definition that is being resolved, for the messages of its faults. */
  private String owner = "";

  Surroundings(ModuleScope module) {
    this.module = module;
    this.syntax = module.syntax();
    this.log = module.log();
    this.types = new TypeResolver(module);
  }

  /** Resolves something, and then forgets the names that it has brought into scope. */
  <T> T nested(Supplier<T> inner) {
    int mark = locals.mark();
    ImmutableMap<String, Rigid> typeMark = types.mark();
    T result = inner.get();
    locals.forgetSince(mark);
    types.restore(typeMark);
    return result;
  }

  /** Likewise for a definition. In the library, faults name the top-level one. */
  <T> T inside(String definition, Supplier<T> inner) {
    String outer = owner;
    owner = module.isLibrary() && !outer.isEmpty() ? outer : definition;
    T result = nested(inner);
    owner = outer;
    return result;
  }

  Fail noMatch(Span span) {
    return new Fail(
        ResolvedModule.place(syntax, module.isLibrary(), span) + "no match in '" + owner + "'");
  }

  void declare(Var variable, Fixity fixity) {
    locals.declare(variable.name(), new Bound.Leaf(variable), fixity);
  }

  @Nullable Expr local(String name) {
    Scope.Entry entry = locals.find(name);
    return entry == null ? null : ((Bound.Leaf) entry.meaning()).expr();
  }

  /** Returns the top-level value or constructor of this name, or else reports why not. */
  @Nullable Entity global(Name name) {
    return Names.isSyntax(name.text()) && !name.text().equals(Names.ARROW)
        ? new Entity(name.text(), /* isType= */ false, Fixity.DEFAULT, "", ImmutableList.of(), "")
        : module.find(name, /* isType= */ false, locals::names);
  }

  Expression known(Span span, String name) {
    return new Expression.Mention(span, new Global(module.catalogue().known(name)));
  }

  boolean isKnown(Expression expression, String name) {
    return expression instanceof Expression.Mention it
        && it.name() instanceof Global global
        && global.name().equals(module.catalogue().known(name));
  }

  Grouper grouper() {
    return new Grouper(
        log,
        name -> {
          Scope.Entry entry = locals.find(name.text());
          return entry != null ? entry.fixity() : module.fixity(name, /* isType= */ false);
        });
  }
}

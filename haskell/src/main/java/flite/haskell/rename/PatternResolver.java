package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.HaskellTerm;
import flite.frontend.tree.HaskellTerm.Annotated;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.HaskellTerm.Fields;
import flite.frontend.tree.HaskellTerm.Numeric;
import flite.frontend.tree.HaskellTerm.TypeArgument;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Alias;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Negation;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Sequence;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Shape.Anything;
import flite.haskell.resolved.Shape.AtLeast;
import flite.haskell.resolved.Shape.Constructed;
import flite.haskell.resolved.Shape.EqualTo;
import flite.haskell.resolved.Shape.Invalid;
import flite.haskell.resolved.Shape.Labelled;
import flite.haskell.resolved.Shape.Lazily;
import flite.haskell.resolved.Shape.Naming;
import flite.haskell.resolved.Shape.Signed;
import flite.haskell.resolved.Shape.Strictly;
import flite.haskell.resolved.Shape.Viewed;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Entity;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads terms as the patterns of one rule or binding. */
final class PatternResolver {
  private final Surroundings around;
  private final Function<Name, Var> binder;

  /** Takes what makes the variable for each name that is bound. */
  PatternResolver(Surroundings around, Function<Name, Var> binder) {
    this.around = around;
    this.binder = binder;
  }

  /** Returns a resolver that brings each variable into scope at once, as a later view needs. */
  static PatternResolver declaring(Surroundings around) {
    Set<String> seen = new HashSet<>();
    return new PatternResolver(
        around,
        name -> {
          if (!Names.qualifier(name.text()).isEmpty()) {
            around.log.report(name.span(), Problem.QUALIFIED_BINDER, name.text());
          } else if (!seen.add(name.text())) {
            around.log.report(name.span(), Problem.BOUND_TWICE, name.text());
          }
          Var variable = new Var(name.text());
          around.declare(variable, Fixity.DEFAULT);
          return variable;
        });
  }

  /** Returns the names that a pattern will bind, given the keys of each constructor's fields. */
  static List<Name> variables(Term term, Function<Name, List<String>> labels) {
    List<Term> parts = List.of();
    if (term instanceof Name name) {
      return name.isConstructor() ? List.of() : List.of(name);
    } else if (term instanceof Application it) {
      parts =
          Trees.concat(
              it.arguments().get(0) instanceof TypeArgument ? List.of(it.function()) : List.of(),
              it.arguments());
    } else if (term instanceof Chain it) {
      parts = it.operands();
    } else if (term instanceof Sequence it) {
      parts = it.elements();
    } else if (term instanceof HaskellTerm.Gaps it) {
      parts = it.elements().stream().flatMap(Optional::stream).toList();
    } else if (term instanceof Alias it) {
      parts = List.of(it.name(), it.pattern());
    } else if (term instanceof Parenthesised it) {
      parts = List.of(it.inner());
    } else if (term instanceof Marked it) {
      parts = List.of(it.pattern());
    } else if (term instanceof Annotated it) {
      parts = List.of(it.term());
    } else if (term instanceof TypeArgument it) {
      parts = List.of(it.term());
    } else if (term instanceof Arrow it) {
      parts = List.of(it.to());
    } else if (term instanceof Fields it) {
      parts = fieldTerms(it, labels);
    }
    return parts.stream().flatMap(each -> variables(each, labels).stream()).toList();
  }

  private static List<Term> fieldTerms(Fields record, Function<Name, List<String>> labels) {
    Map<String, Term> terms = new LinkedHashMap<>();
    record
        .fields()
        .forEach(
            each ->
                terms.put(
                    Names.base(each.label().text()),
                    each.value().orElse(FieldResolver.pun(each.label()))));
    if (record.hasDots() && record.subject() instanceof Name constructor) {
      labels
          .apply(constructor)
          .forEach(
              key ->
                  terms.putIfAbsent(
                      Names.base(key),
                      new Name(record.span(), Names.base(key), /* isConstructor= */ false)));
    }
    return List.copyOf(terms.values());
  }

  /** Reads patterns that stand by themselves, and which Strict therefore makes strict. */
  ImmutableList<Shape> parameters(List<Term> terms) {
    return Trees.map(
        patterns(terms),
        shape -> {
          if (!around.syntax.has(Extension.STRICT)) {
            return shape;
          }
          return shape instanceof Lazily lazy ? lazy.inner() : new Strictly(shape.span(), shape);
        });
  }

  private ImmutableList<Shape> patterns(List<Term> terms) {
    return Trees.map(TypeArgument.asAliases(terms), this::pattern);
  }

  Shape pattern(Term term) {
    Span span = term.span();
    return switch (term.form()) {
      case WILDCARD -> new Anything(span);
      case NAME ->
          ((Name) term).isConstructor()
              ? constructed(span, (Name) term, List.of())
              : Shape.variable(span, binder.apply((Name) term));
      case ALIAS ->
          new Naming(span, binder.apply(((Alias) term).name()), pattern(((Alias) term).pattern()));
      case MARKED ->
          ((Marked) term).isStrict()
              ? new Strictly(span, pattern(((Marked) term).pattern()))
              : new Lazily(span, pattern(((Marked) term).pattern()), around.noMatch(span));
      case NUMERAL, TEXT -> literal(term);
      case NEGATION ->
          ((Negation) term).operand() instanceof Numeric ? literal(term) : reject(term);
      case SEQUENCE -> list(span, Trees.map(((Sequence) term).elements(), this::pattern));
      case APPLICATION -> application((Application) term);
      case CHAIN -> pattern(around.grouper().group((Chain) term));
      case PARENTHESISED -> pattern(((Parenthesised) term).inner());
      case HASKELL -> haskell((HaskellTerm) term);
      case SECTION, RANGE, COMPREHENSION, ABSTRACTION, LET_IN, CONDITIONAL, CASE_OF -> reject(term);
    };
  }

  private Shape haskell(HaskellTerm term) {
    return switch (term.sort()) {
      case NUMERIC -> literal(term);
      case ANNOTATED ->
          new Signed(
              term.span(),
              pattern(((Annotated) term).term()),
              around.types.open(((Annotated) term).type()));
      case FIELDS -> labelled((Fields) term);
      case ARROW -> {
        around.syntax.require(Extension.VIEW_PATTERNS, term.span());
        yield new Viewed(
            term.span(),
            around.expressions.expression(((Arrow) term).from()),
            pattern(((Arrow) term).to()));
      }
      case DO, CASES, MULTI_IF, TYPE_ARGUMENT, GAPS, QUANTIFIED -> reject(term);
    };
  }

  private Shape literal(Term term) {
    return new EqualTo(term.span(), around.expressions.expression(term));
  }

  private static Shape list(Span span, List<Shape> elements) {
    Shape list = new Constructed(span, Names.NIL, ImmutableList.of());
    for (Shape each : Lists.reverse(elements)) {
      list = new Constructed(span, Names.CONS, ImmutableList.of(each, list));
    }
    return list;
  }

  private Shape application(Application term) {
    List<Term> arguments = term.arguments();
    if (!(term.function() instanceof Name name)) {
      return reject(term);
    }
    if (name.isConstructor()) {
      return constructed(term.span(), name, arguments);
    }
    if (arguments.size() == 1 && arguments.get(0) instanceof TypeArgument) {
      return patterns(List.of(name, arguments.get(0))).get(0);
    }
    if (name.text().equals("+")
        && arguments.size() == 2
        && arguments.get(0) instanceof Name variable
        && !variable.isConstructor()
        && arguments.get(1) instanceof Numeric least
        && !least.isFraction()) {
      return new AtLeast(term.span(), binder.apply(variable), around.expressions.expression(least));
    }
    Diagnostic error = around.log.draft(name.span(), Problem.FUNCTION_IN_PATTERN, name.text());
    around.log.report(error.withHint("a parameter such as (x : xs) needs its parentheses"));
    return new Invalid(term.span(), patterns(arguments));
  }

  private Shape constructed(Span span, Name name, List<Term> arguments) {
    Entity constructor = around.global(name);
    if (constructor == null) {
      return new Invalid(span, patterns(arguments));
    }
    return constructor.matcher().isEmpty()
        ? new Constructed(span, constructor.key(), patterns(arguments))
        : synonym(span, constructor.matcher(), patterns(arguments));
  }

  /** {@code x :<| xs} is {@code (uncons -> Just (x, xs))}. */
  private Shape synonym(Span span, String matcher, ImmutableList<Shape> fields) {
    Shape all =
        fields.size() == 1
            ? fields.get(0)
            : new Constructed(span, Names.tuple(fields.size()), fields);
    return new Viewed(
        span,
        new Expression.Mention(span, new Global(matcher)),
        new Constructed(span, around.module.catalogue().known("Just"), ImmutableList.of(all)));
  }

  private Shape labelled(Fields record) {
    if (!(record.subject() instanceof Name name && name.isConstructor())) {
      return reject(record);
    }
    Entity constructor = around.global(name);
    if (constructor == null) {
      return salvage(record);
    }
    int before = around.log.errorCount();
    ImmutableMap<String, Term> fields =
        new FieldResolver(around).ofConstructor(constructor, record, unused -> true);
    return around.log.errorCount() > before
        ? salvage(record)
        : new Labelled(
            record.span(),
            constructor.key(),
            ImmutableMap.copyOf(Maps.transformValues(fields, this::pattern)));
  }

  private Shape reject(Term term) {
    around.log.report(term.span(), Problem.NOT_A_PATTERN);
    return salvage(term);
  }

  /** Binds the variables of a bad pattern, so that their uses raise no more errors. */
  private Shape salvage(Term term) {
    return new Invalid(term.span(), Trees.map(variables(term, this::labels), this::pattern));
  }

  List<String> labels(Name constructor) {
    return around.module.candidates(constructor.text(), /* isType= */ false).stream()
        .flatMap(each -> each.labels().stream())
        .toList();
  }
}

package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Equation;
import flite.frontend.tree.HaskellTerm;
import flite.frontend.tree.HaskellTerm.Annotated;
import flite.frontend.tree.HaskellTerm.Cases;
import flite.frontend.tree.HaskellTerm.Do;
import flite.frontend.tree.HaskellTerm.Fields;
import flite.frontend.tree.HaskellTerm.Gaps;
import flite.frontend.tree.HaskellTerm.MultiIf;
import flite.frontend.tree.HaskellTerm.Numeric;
import flite.frontend.tree.HaskellTerm.TypeArgument;
import flite.frontend.tree.Names;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Abstraction;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.CaseOf;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Comprehension;
import flite.frontend.tree.Term.Conditional;
import flite.frontend.tree.Term.LetIn;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Negation;
import flite.frontend.tree.Term.Numeral;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Range;
import flite.frontend.tree.Term.Section;
import flite.frontend.tree.Term.Sequence;
import flite.frontend.tree.Term.Text;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Applying;
import flite.haskell.resolved.Expression.Built;
import flite.haskell.resolved.Expression.Chars;
import flite.haskell.resolved.Expression.Collecting;
import flite.haskell.resolved.Expression.Con;
import flite.haskell.resolved.Expression.Digits;
import flite.haskell.resolved.Expression.Failing;
import flite.haskell.resolved.Expression.Flipped;
import flite.haskell.resolved.Expression.IfThen;
import flite.haskell.resolved.Expression.Letter;
import flite.haskell.resolved.Expression.Listing;
import flite.haskell.resolved.Expression.Matching;
import flite.haskell.resolved.Expression.Mention;
import flite.haskell.resolved.Expression.Steps;
import flite.haskell.resolved.Expression.TypeGiven;
import flite.haskell.resolved.Expression.Typed;
import flite.haskell.resolved.Expression.Within;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Step;
import flite.haskell.resolved.Written;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads terms as expressions. Whatever sugar expands to has the library's meaning. */
final class ExpressionResolver {
  private final Surroundings around;

  ExpressionResolver(Surroundings around) {
    this.around = around;
  }

  Expression expression(Term term) {
    Span span = term.span();
    return switch (term.form()) {
      case NAME -> name((Name) term);
      case NUMERAL -> new Letter(span, ((Numeral) term).value());
      case TEXT -> string((Text) term);
      case APPLICATION -> application((Application) term);
      case CHAIN -> expression(around.grouper().group(TightBangs.loosen((Chain) term)));
      case NEGATION -> negation((Negation) term);
      case PARENTHESISED -> expression(TightBangs.section((Parenthesised) term));
      case SECTION -> section((Section) term);
      case SEQUENCE -> new Listing(span, expressions(((Sequence) term).elements()));
      case RANGE ->
          Applying.of(
              span,
              around.known(span, ((Range) term).function()),
              expressions(((Range) term).bounds()));
      case COMPREHENSION ->
          around.nested(
              () -> {
                ImmutableList<Step> steps =
                    around.bindings.steps(((Comprehension) term).qualifiers());
                return new Collecting(span, expression(((Comprehension) term).element()), steps);
              });
      case ABSTRACTION ->
          around.bindings.rules(
              span,
              List.of(
                  equation(span, ((Abstraction) term).parameters(), ((Abstraction) term).body())));
      case LET_IN ->
          around.nested(
              () ->
                  new Within(
                      span,
                      around.bindings.locals(((LetIn) term).declarations()),
                      expression(((LetIn) term).body())));
      case CONDITIONAL -> {
        Conditional it = (Conditional) term;
        yield new IfThen(
            span, expression(it.condition()), expression(it.yes()), expression(it.no()));
      }
      case CASE_OF ->
          new Matching(
              span,
              expression(((CaseOf) term).scrutinee()),
              around.bindings.rules(span, ((CaseOf) term).alternatives()));
      case HASKELL -> haskell((HaskellTerm) term);
      case WILDCARD -> reject(term, Problem.PATTERN_IN_EXPRESSION, "_");
      case ALIAS -> reject(term, Problem.PATTERN_IN_EXPRESSION, "@");
      case MARKED ->
          reject(term, Problem.PATTERN_IN_EXPRESSION, ((Marked) term).isStrict() ? "!" : "~");
    };
  }

  private Expression haskell(HaskellTerm term) {
    Span span = term.span();
    return switch (term.sort()) {
      case NUMERIC -> new Digits(span, ((Numeric) term).digits(), ((Numeric) term).isFraction());
      case ANNOTATED -> {
        Annotated it = (Annotated) term;
        Written type = around.types.signature(it.type());
        yield new Typed(
            span,
            around.bindings.underSignature(it.type(), type, () -> expression(it.term())),
            type);
      }
      case DO ->
          around.nested(
              () -> {
                List<Statement> all = ((Do) term).statements();
                ImmutableList<Step> steps = around.bindings.steps(all.subList(0, all.size() - 1));
                return new Steps(
                    span, steps, expression(((Statement.Condition) Trees.last(all)).test()));
              });
      case CASES -> {
        around.syntax.require(Extension.LAMBDA_CASE, span);
        yield around.bindings.rules(span, ((Cases) term).alternatives());
      }
      case MULTI_IF -> {
        around.syntax.require(Extension.MULTI_WAY_IF, span);
        yield around.bindings.rules(
            span,
            List.of(
                new Equation(
                    span, ImmutableList.of(), ((MultiIf) term).bodies(), ImmutableList.of())));
      }
      case FIELDS -> fields((Fields) term);
      case GAPS -> tupleSection((Gaps) term);
      case ARROW -> reject(term, Problem.PATTERN_IN_EXPRESSION, "->");
      case TYPE_ARGUMENT, QUANTIFIED -> reject(term, Problem.PATTERN_IN_EXPRESSION, "@");
    };
  }

  private ImmutableList<Expression> expressions(List<Term> terms) {
    return Trees.map(terms, this::expression);
  }

  private static Equation equation(Span span, ImmutableList<Term> patterns, Term body) {
    return new Equation(
        span,
        patterns,
        ImmutableList.of(new Equation.Guarded(ImmutableList.of(), body)),
        ImmutableList.of());
  }

  private Expression name(Name name) {
    Expr meaning = around.local(name.text());
    if (meaning == null) {
      Entity entity = around.global(name);
      if (entity == null) {
        return new Failing(name.span(), Optional.empty());
      } else if (name.isConstructor() && entity.matcher().isEmpty()) {
        return new Con(name.span(), entity.key());
      }
      meaning = new Global(entity.key());
    }
    around.bindings.noteMention(meaning);
    return new Mention(name.span(), meaning);
  }

  private Expression string(Text text) {
    Chars chars = new Chars(text.span(), text.values());
    return around.syntax.has(Extension.OVERLOADED_STRINGS)
        ? Applying.of(text.span(), around.known(text.span(), "fromString"), List.of(chars))
        : chars;
  }

  private Expression negation(Negation negation) {
    Span span = negation.span();
    return negation.operand() instanceof Numeric it && !it.isFraction()
        ? new Digits(span, "-" + it.digits(), /* isFraction= */ false)
        : Applying.of(span, around.known(span, "negate"), List.of(expression(negation.operand())));
  }

  /** {@code f $ x} is {@code f x}, so that {@code x} may be polymorphic. */
  private Expression application(Application term) {
    if (TightBangs.loosen(term) instanceof Chain chain) {
      return expression(chain);
    }
    Expression function = expression(term.function());
    ImmutableList<Expression> arguments = Trees.map(term.arguments(), each -> argument(term, each));
    return arguments.size() > 1
            && around.isKnown(function, "$")
            && !(arguments.get(0) instanceof TypeGiven)
        ? Applying.of(term.span(), arguments.get(0), arguments.subList(1, arguments.size()))
        : Applying.of(term.span(), function, arguments);
  }

  private Expression argument(Application application, Term term) {
    if (term instanceof TypeArgument it) {
      return new TypeGiven(it.span(), around.types.argument(it.term()));
    }
    boolean isBlock =
        term instanceof Do
            || term instanceof Abstraction
            || term instanceof Cases
            || term instanceof CaseOf
            || term instanceof LetIn
            || term instanceof Conditional;
    // An operator or a tuple is an application too, but its function does not stand first.
    if (isBlock
        && application.function().span().end() <= application.arguments().get(0).span().start()) {
      around.syntax.require(Extension.BLOCK_ARGUMENTS, term.span());
    }
    return expression(term);
  }

  private Expression section(Section section) {
    Expression operator = name(section.operator());
    Expression operand = expression(around.grouper().operandOf(section));
    return section.isLeft()
        ? Applying.of(section.span(), operator, List.of(operand))
        : new Flipped(section.span(), operator, operand);
  }

  /** {@code (a, ) ==> \x -> (a, x)} */
  private Expression tupleSection(Gaps gaps) {
    Span span = gaps.span();
    List<Shape> parameters = new ArrayList<>();
    List<Expression> elements =
        Trees.map(
            gaps.elements(),
            each ->
                each.map(this::expression)
                    .orElseGet(
                        () -> {
                          Var gap = new Var("gap");
                          parameters.add(Shape.variable(span, gap));
                          return new Mention(span, gap);
                        }));
    Expression tuple = Applying.of(span, new Con(span, Names.tuple(elements.size())), elements);
    return Expression.lambda(span, parameters, tuple);
  }

  private Expression fields(Fields record) {
    FieldResolver resolver = new FieldResolver(around);
    if (!(record.subject() instanceof Name name && name.isConstructor())) {
      return resolver.update(record);
    }
    Entity constructor = around.global(name);
    if (constructor == null) {
      return new Failing(record.span(), Optional.empty());
    }
    ImmutableMap<String, Term> fields =
        resolver.ofConstructor(constructor, record, label -> around.local(label) != null);
    return new Built(
        record.span(),
        constructor.key(),
        ImmutableMap.copyOf(Maps.transformValues(fields, this::expression)));
  }

  private Expression reject(Term term, Problem problem, String mark) {
    around.log.report(term.span(), problem, mark);
    return new Failing(term.span(), Optional.empty());
  }
}

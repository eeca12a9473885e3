package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.Expr.Table;
import flite.core.Primitive;
import flite.frontend.bind.Constructors.Usage;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Call;
import flite.frontend.bound.Bound.Choose;
import flite.frontend.bound.Bound.Collect;
import flite.frontend.bound.Bound.Elements;
import flite.frontend.bound.Bound.Function;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Maker;
import flite.frontend.bound.Bound.Operator;
import flite.frontend.bound.Bound.RightSection;
import flite.frontend.bound.Bound.Scoped;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Globals;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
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
import java.util.List;

/** Reads terms as expressions. Whatever sugar expands to has the prelude's meaning. */
final class TermBinder {
  private static final Global APPLY = Globals.prelude("$");

  private final Environment environment;
  private final Scope scope;
  private final ClauseBinder clauses;

  TermBinder(Environment environment, ClauseBinder clauses) {
    this.environment = environment;
    this.scope = environment.scope();
    this.clauses = clauses;
  }

  Bound expression(Term term) {
    return switch (term.form()) {
      case NAME -> name((Name) term);
      case NUMERAL -> integer(term.span(), ((Numeral) term).value());
      case TEXT -> table(((Text) term).values());
      case APPLICATION -> application((Application) term);
      case CHAIN -> expression(environment.grouper().group((Chain) term));
      case NEGATION -> negation((Negation) term);
      case PARENTHESISED -> expression(((Parenthesised) term).inner());
      case SECTION -> section((Section) term);
      case SEQUENCE -> list(expressions(((Sequence) term).elements()));
      case RANGE -> range((Range) term);
      case COMPREHENSION -> comprehension((Comprehension) term);
      case ABSTRACTION -> abstraction((Abstraction) term);
      case LET_IN -> letIn((LetIn) term);
      case CONDITIONAL -> conditional((Conditional) term);
      case CASE_OF -> caseOf((CaseOf) term);
      case HASKELL -> throw new IllegalArgumentException("F-lite has no " + term);
      case WILDCARD -> reject(term, Problem.PATTERN_IN_EXPRESSION, "_");
      case ALIAS -> reject(term, Problem.PATTERN_IN_EXPRESSION, "@");
      case MARKED -> reject(term, Problem.TIGHT_OPERATOR, ((Marked) term).isStrict() ? "!" : "~");
    };
  }

  private ImmutableList<Bound> expressions(List<Term> terms) {
    ImmutableList.Builder<Bound> bound = ImmutableList.builderWithExpectedSize(terms.size());
    for (Term term : terms) {
      bound.add(expression(term));
    }
    return bound.build();
  }

  private Bound name(Name name) {
    return name.isConstructor()
        ? new Maker(environment.constructor(name))
        : environment.variable(name);
  }

  private Bound integer(Span span, long value) {
    return new Leaf(new Literal(environment.integer(span, value)));
  }

  private Bound negation(Negation negation) {
    if (negation.operand() instanceof Numeral numeral) {
      return integer(negation.span(), -numeral.value());
    }
    Bound zero = new Leaf(new Literal(0));
    return new Call(
        new Operator(Primitive.SUBTRACT), ImmutableList.of(zero, expression(negation.operand())));
  }

  private Bound application(Application application) {
    Bound function = expression(application.function());
    return call(application.span(), function, expressions(application.arguments()));
  }

  /** Makes one call of {@code (f a) b} and {@code f a $ b}, so that all the arguments count. */
  private Bound call(Span span, Bound function, ImmutableList<Bound> arguments) {
    if (function instanceof Call inner) {
      ImmutableList.Builder<Bound> all = ImmutableList.builder();
      return call(span, inner.function(), all.addAll(inner.arguments()).addAll(arguments).build());
    }
    if (arguments.size() > 1 && function instanceof Leaf leaf && APPLY.equals(leaf.expr())) {
      return call(span, arguments.get(0), arguments.subList(1, arguments.size()));
    }
    noteApplication(span, function, arguments.size());
    warnIfComparesData(span, function, arguments);
    return new Call(function, arguments);
  }

  private static void noteApplication(Span span, Bound function, int arguments) {
    if (function instanceof Maker maker && maker.constructor() instanceof Usage usage) {
      usage.sawApplication(span, arguments);
    }
  }

  /** Haskell allows {@code s == "quit"}, and the fault that it is here would not give its place. */
  private void warnIfComparesData(Span span, Bound function, List<Bound> operands) {
    if (function instanceof Operator it && it.primitive().signature().isTest()) {
      for (Bound operand : operands) {
        if (isData(operand)) {
          environment.log().report(span, Problem.COMPARED_DATA, it.primitive().sourceName());
          return;
        }
      }
    }
  }

  private static boolean isData(Bound value) {
    return (value instanceof Call call ? call.function() : value) instanceof Maker
        || value instanceof Elements
        || value instanceof Collect
        || (value instanceof Leaf leaf && leaf.expr() instanceof Table);
  }

  private Bound section(Section section) {
    Bound operator = name(section.operator());
    Bound operand = expression(environment.grouper().operandOf(section));
    noteApplication(section.span(), operator, 2);
    warnIfComparesData(section.span(), operator, List.of(operand));
    return section.isLeft()
        ? new Call(operator, ImmutableList.of(operand))
        : new RightSection(operator, operand);
  }

  private Bound list(ImmutableList<Bound> elements) {
    return elements.isEmpty() ? table(ImmutableLongArray.of()) : Elements.of(elements);
  }

  private Bound table(ImmutableLongArray values) {
    return values.isEmpty()
        ? new Maker(environment.constructors().named(Names.NIL))
        : new Leaf(new Table(values));
  }

  private Bound range(Range range) {
    return new Call(new Leaf(Globals.prelude(range.function())), expressions(range.bounds()));
  }

  private Bound comprehension(Comprehension comprehension) {
    int mark = scope.mark();
    ImmutableList<Qualifier> qualifiers = clauses.qualifiers(comprehension.qualifiers());
    Bound element = expression(comprehension.element());
    scope.forgetSince(mark);
    return new Collect(element, qualifiers, environment.noMatch(comprehension.span()));
  }

  private Bound abstraction(Abstraction abstraction) {
    int mark = scope.mark();
    PatternBinder binder = new PatternBinder(environment);
    ImmutableList<Pat> patterns = binder.patterns(abstraction.parameters());
    binder.bringIntoScope();
    Clause clause = Clause.of(patterns, binder.deferred(), expression(abstraction.body()));
    scope.forgetSince(mark);
    return new Function(ImmutableList.of(clause), environment.noMatch(abstraction.span()));
  }

  private Bound letIn(LetIn let) {
    int mark = scope.mark();
    Locals locals = clauses.locals(let.declarations());
    Bound body = expression(let.body());
    scope.forgetSince(mark);
    return new Scoped(locals, body);
  }

  private Bound conditional(Conditional conditional) {
    return new Choose(
        expression(conditional.condition()),
        expression(conditional.yes()),
        expression(conditional.no()),
        environment.noMatch(conditional.span()));
  }

  private Bound caseOf(CaseOf caseOf) {
    return new Select(
        expression(caseOf.scrutinee()),
        clauses.clauses(caseOf.alternatives(), "alternative"),
        environment.noMatch(caseOf.span()));
  }

  private Bound reject(Term term, Problem problem, String mark) {
    environment.log().report(term.span(), problem, mark);
    return Environment.BROKEN;
  }
}

package flite.frontend.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BACKTICK;
import static flite.frontend.lex.TokenKind.BANG;
import static flite.frontend.lex.TokenKind.CLOSE_BRACKET;
import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR_OPERATOR;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IMPLIES;
import static flite.frontend.lex.TokenKind.OPERATOR;
import static flite.frontend.lex.TokenKind.TILDE;

import com.google.common.collect.ImmutableList;
import flite.frontend.lex.Token;
import flite.frontend.source.Span;
import flite.frontend.tree.HaskellTerm.Annotated;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.HaskellTerm.Quantified;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Sequence;
import flite.frontend.tree.Term.Wildcard;
import java.util.ArrayList;
import java.util.List;

/** Reads Haskell's types and kinds, as terms. */
public final class TypeParser {
  private final Tokens tokens;
  private final TermParser terms;

  TypeParser(Tokens tokens, TermParser terms) {
    this.tokens = tokens;
    this.terms = terms;
  }

  /** type → quantifier type | chain [(=&gt; | -&gt;) type] */
  public Term type() {
    Span start = tokens.peek(0).span();
    ImmutableList<Term> variables = quantifier();
    if (!variables.isEmpty()) {
      Term body = type();
      return body instanceof Quantified inner && inner.variables().isEmpty()
          ? new Quantified(tokens.from(start), variables, inner.context(), inner.body())
          : new Quantified(tokens.from(start), variables, ImmutableList.of(), body);
    }
    Term left = chain();
    if (!tokens.at(ARROW) && !tokens.at(IMPLIES)) {
      return left;
    }
    boolean isFunction = tokens.enter().kind() == ARROW;
    Term right = type();
    tokens.leave();
    return isFunction
        ? new Arrow(tokens.from(start), left, right)
        : new Quantified(tokens.from(start), ImmutableList.of(), context(left), right);
  }

  /** quantifier → [forall atom+ .] */
  public ImmutableList<Term> quantifier() {
    if (!tokens.skipWord("forall")) {
      return ImmutableList.of();
    }
    ImmutableList<Term> variables = atoms();
    if (!tokens.at(OPERATOR, ".")) {
      throw tokens.expected("'.'");
    }
    tokens.take();
    return variables;
  }

  /** Returns the constraints of what has turned out to stand before {@code =>}. */
  public static ImmutableList<Term> context(Term term) {
    if (term instanceof Parenthesised it) {
      return context(it.inner());
    }
    if (term instanceof Application it
        && it.function() instanceof Name name
        && Names.tupleSize(name.text()) >= 0) {
      return it.arguments().stream()
          .flatMap(each -> context(each).stream())
          .collect(toImmutableList());
    }
    return term instanceof Name name && name.text().equals(Names.UNIT)
        ? ImmutableList.of()
        : ImmutableList.of(term);
  }

  /** chain → application (operator application)* */
  public Term chain() {
    List<Term> operands = new ArrayList<>(List.of(application()));
    List<Name> operators = new ArrayList<>();
    while (atOperator()) {
      operators.add(tokens.at(TILDE) ? TermParser.name(tokens.take()) : terms.operator());
      operands.add(application());
    }
    return operators.isEmpty()
        ? operands.get(0)
        : new Chain(
            tokens.from(operands.get(0).span()),
            ImmutableList.copyOf(operands),
            ImmutableList.copyOf(operators));
  }

  private boolean atOperator() {
    return tokens.at(CONSTRUCTOR_OPERATOR)
        || tokens.at(BACKTICK)
        || tokens.at(TILDE)
        || (tokens.at(OPERATOR) && !atAtom());
  }

  /** application → atom+ */
  private Term application() {
    ImmutableList<Term> atoms = atoms();
    return atoms.size() == 1
        ? atoms.get(0)
        : new Application(
            tokens.from(atoms.get(0).span()), atoms.get(0), atoms.subList(1, atoms.size()));
  }

  private ImmutableList<Term> atoms() {
    ImmutableList.Builder<Term> atoms = ImmutableList.builder();
    do {
      atoms.add(atom());
    } while (atAtom());
    return atoms.build();
  }

  public boolean atAtom() {
    return switch (tokens.kind()) {
      case VARIABLE, CONSTRUCTOR, UNDERSCORE, OPEN_PAREN, OPEN_BRACKET, BANG -> true;
      case TILDE ->
          tokens.peek(0).span().end() == tokens.peek(1).span().start()
              && tokens.peek(-1).span().end() < tokens.peek(0).span().start();
      default -> tokens.at(OPERATOR, "*") || tokens.at(OPERATOR, "!");
    };
  }

  /** atom → name | * | _ | ! atom | ~ atom | [ [type] ] | parenthesised */
  public Term atom() {
    if (tokens.at(BANG) || tokens.at(TILDE) || tokens.at(OPERATOR, "!")) {
      Token mark = tokens.enter();
      Term marked = atom();
      tokens.leave();
      return new Marked(tokens.from(mark.span()), mark.kind() != TILDE, marked);
    }
    if (!atAtom()) {
      throw tokens.expected("a type");
    }
    return switch (tokens.kind()) {
      case UNDERSCORE -> new Wildcard(tokens.take().span());
      case OPEN_PAREN -> parenthesised(tokens.open());
      case OPEN_BRACKET -> {
        Token opening = tokens.open();
        ImmutableList<Term> element =
            tokens.at(CLOSE_BRACKET) ? ImmutableList.of() : ImmutableList.of(type());
        yield new Sequence(tokens.close(opening, CLOSE_BRACKET), element);
      }
      default -> TermParser.name(tokens.take());
    };
  }

  /** parenthesised → ( ,* ) | ( symbol ) | ( type [:: kind] , … , type [:: kind] ) */
  private Term parenthesised(Token opening) {
    boolean isSymbol =
        tokens.at(ARROW) || tokens.at(CONSTRUCTOR_OPERATOR) || (tokens.at(OPERATOR) && !atAtom());
    if (isSymbol) {
      String text = tokens.take().text();
      return new Name(tokens.close(opening, CLOSE_PAREN), text, /* isConstructor= */ true);
    }
    return terms.tuple(
        opening,
        () -> {
          Term type = type();
          if (!tokens.skip(HAS_TYPE)) {
            return type;
          }
          Term kind = type();
          return new Annotated(tokens.from(type.span()), type, kind);
        });
  }
}

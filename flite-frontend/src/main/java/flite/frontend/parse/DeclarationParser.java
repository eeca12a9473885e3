package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IN;
import static flite.frontend.lex.TokenKind.INTEGER;
import static flite.frontend.lex.TokenKind.LEFT_ARROW;
import static flite.frontend.lex.TokenKind.LET;
import static flite.frontend.lex.TokenKind.OPERATOR;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.parse.Tokens.Block;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.FixityOf;
import flite.frontend.tree.Declaration.FunctionEquation;
import flite.frontend.tree.Declaration.PatternBinding;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Equation.Guarded;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Fixity.Associativity;
import flite.frontend.tree.HaskellTerm;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Parenthesised;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the declarations that may stand in any block, with their guards and alternatives. */
public final class DeclarationParser {
  private final Tokens tokens;
  private final TermParser terms;

  DeclarationParser(Tokens tokens) {
    this.tokens = tokens;
    this.terms = new TermParser(tokens, this);
  }

  public TermParser terms() {
    return terms;
  }

  /** block → { declaration ; … } */
  public ImmutableList<Declaration> block() {
    List<Declaration> declarations = new ArrayList<>();
    Block block = tokens.block();
    while (block.hasItem()) {
      declaration(declarations);
    }
    return ImmutableList.copyOf(declarations);
  }

  /** declaration → fixity | binding */
  public void declaration(List<Declaration> into) {
    switch (tokens.kind()) {
      case INFIXL -> fixity(Associativity.LEFT, into);
      case INFIXR -> fixity(Associativity.RIGHT, into);
      case INFIX -> fixity(Associativity.NONE, into);
      case CLASS, INSTANCE, DERIVING -> {
        tokens.requireHaskell(Problem.NO_TYPE_CLASSES);
        throw tokens.error(Problem.TOP_LEVEL_ONLY, tokens.peek(0).text());
      }
      case DATA, NEWTYPE, TYPE, IMPORT ->
          throw tokens.error(Problem.TOP_LEVEL_ONLY, tokens.peek(0).text());
      default -> binding(into);
    }
  }

  /** fixity → (infixl | infixr | infix) [digit] operator , … , operator */
  private void fixity(Associativity associativity, List<Declaration> into) {
    tokens.take();
    if (tokens.at(INTEGER) && tokens.peek(0).value() > Fixity.MAX_PRECEDENCE) {
      throw tokens.error(Problem.BAD_PRECEDENCE);
    }
    int precedence = tokens.at(INTEGER) ? (int) tokens.take().value() : Fixity.MAX_PRECEDENCE;
    do {
      into.add(new FixityOf(terms.operator(), new Fixity(associativity, precedence)));
    } while (tokens.skip(COMMA));
  }

  /** binding → variable , … , variable :: type | chain rightSide */
  private void binding(List<Declaration> into) {
    if (!terms.atAtom()) {
      throw tokens.expected("a declaration");
    }
    Token first = tokens.peek(0);
    Term left = terms.chain();
    if (left instanceof Name name && (tokens.at(COMMA) || tokens.at(HAS_TYPE))) {
      if (name.isConstructor() && tokens.isHaskell()) {
        throw tokens.error(name.span(), Problem.SIGNATURE_OF_CONSTRUCTOR, name.text());
      }
      signature(name, into);
      if (!tokens.at(EQUALS)) {
        return;
      }
      // Only `x :: T = e` goes on, and all on one line; otherwise a ';' is missing.
      tokens.checkNoRunOn(first);
    }
    if (!tokens.isHaskell()
        && first.text().equals("default")
        && !tokens.at(EQUALS)
        && !tokens.at(BAR)) {
      throw tokens.error(first.span(), Problem.NO_TYPE_CLASSES);
    }
    List<Term> parameters = new ArrayList<>();
    Name function = definedFunction(left, parameters);
    into.add(
        function == null
            ? new PatternBinding(rightSide(first, ImmutableList.of(left), EQUALS))
            : new FunctionEquation(
                function,
                rightSide(first, HaskellTerm.TypeArgument.asAliases(parameters), EQUALS)));
  }

  private void signature(Name first, List<Declaration> into) {
    List<Term> names = new ArrayList<>(List.of(first));
    while (tokens.skip(COMMA)) {
      names.add(tokens.isHaskell() ? terms.variableName("a variable") : terms.chain());
    }
    tokens.expect(HAS_TYPE);
    terms
        .type()
        .ifPresent(
            type -> names.forEach(name -> into.add(new Declaration.TypeOf((Name) name, type))));
  }

  /**
   * Takes apart {@code f a b}, {@code a + b} or {@code (a + b) c}: returns the function, and adds
   * its parameters. Returns null for any other left side, which is a pattern.
   */
  private static @Nullable Name definedFunction(Term left, List<Term> parameters) {
    if (left instanceof Name name) {
      return name.isConstructor() ? null : name;
    }
    if (left instanceof Application application
        && !(application.arguments().get(0) instanceof HaskellTerm.TypeArgument)) {
      Term head = application.function();
      Name function =
          definedFunction(head instanceof Parenthesised it ? it.inner() : head, parameters);
      parameters.addAll(application.arguments());
      return function;
    }
    if (left instanceof Chain chain) {
      for (int i = 0; i < chain.operators().size(); i++) {
        if (!chain.operators().get(i).isConstructor()) {
          parameters.add(part(chain, 0, i));
          parameters.add(part(chain, i + 1, chain.operators().size()));
          return chain.operators().get(i);
        }
      }
    }
    return null;
  }

  /** Returns the operands from {@code first} to {@code last}, with the operators between them. */
  private static Term part(Chain chain, int first, int last) {
    ImmutableList<Term> operands = chain.operands();
    if (first == last) {
      return operands.get(first);
    }
    Span span = operands.get(first).span().to(operands.get(last).span());
    return new Chain(
        span, operands.subList(first, last + 1), chain.operators().subList(first, last));
  }

  /** alternatives → { chain rightSide ; … } */
  ImmutableList<Equation> alternatives() {
    ImmutableList.Builder<Equation> alternatives = ImmutableList.builder();
    Block block = tokens.block();
    while (block.hasItem()) {
      Token first = tokens.peek(0);
      if (!terms.atAtom() && !tokens.at(OPERATOR, "-")) {
        throw tokens.expected("a pattern");
      }
      alternatives.add(rightSide(first, ImmutableList.of(terms.chain()), ARROW));
    }
    return alternatives.build();
  }

  /** rightSide → (separator expression | (| statements separator expression)+) [where block] */
  private Equation rightSide(Token first, ImmutableList<Term> patterns, TokenKind separator) {
    Span left = tokens.from(first.span());
    ImmutableList.Builder<Guarded> bodies = ImmutableList.builder();
    boolean isGuarded = tokens.at(BAR);
    do {
      ImmutableList<Statement> guards =
          tokens.skip(BAR) ? statements(separator) : ImmutableList.of();
      tokens.expect(separator);
      bodies.add(new Guarded(guards, terms.expression()));
    } while (isGuarded && tokens.at(BAR));
    ImmutableList<Declaration> where = ImmutableList.of();
    if (tokens.at(WHERE)) {
      tokens.enter();
      where = block();
      tokens.leave();
    }
    if (tokens.at(separator)) {
      tokens.checkNoRunOn(first);
    }
    return new Equation(left, patterns, bodies.build(), where);
  }

  /** statements → statement , … , statement, which {@code follower} is to follow. */
  ImmutableList<Statement> statements(TokenKind follower) {
    ImmutableList.Builder<Statement> statements = ImmutableList.builder();
    do {
      statements.add(statement(follower));
    } while (tokens.skip(COMMA));
    return statements.build();
  }

  /** statement → let block | expression &lt;- expression | expression */
  Statement statement(TokenKind follower) {
    if (tokens.at(LET)) {
      Span start = tokens.enter().span();
      ImmutableList<Declaration> block = block();
      Statement statement =
          tokens.at(IN)
              ? new Statement.Condition(terms.letIn(start, block))
              : new Statement.Declarations(block);
      tokens.leave();
      return statement;
    }
    Term first = termBefore(follower);
    return tokens.skip(LEFT_ARROW)
        ? new Statement.Generator(first, termBefore(follower))
        : new Statement.Condition(first);
  }

  /** Before an arrow, F-lite allows no type, which could swallow it. */
  private Term termBefore(TokenKind follower) {
    return follower == ARROW && !tokens.isHaskell() ? terms.chain() : terms.expression();
  }
}

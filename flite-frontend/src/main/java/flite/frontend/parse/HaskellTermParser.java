package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.DOTS;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.FRACTION;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.source.Span;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Equation.Guarded;
import flite.frontend.tree.HaskellTerm.Cases;
import flite.frontend.tree.HaskellTerm.Do;
import flite.frontend.tree.HaskellTerm.Field;
import flite.frontend.tree.HaskellTerm.Fields;
import flite.frontend.tree.HaskellTerm.MultiIf;
import flite.frontend.tree.HaskellTerm.Numeric;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the terms that only Haskell has. Their keywords have been taken. */
record HaskellTermParser(Tokens tokens, TermParser terms, DeclarationParser declarations) {

  /** Reading a number takes the square of its length. */
  private static final int MAX_DIGITS = 100_000;

  Term numeric() {
    Token token = tokens.peek(0);
    if (token.span().end() - token.span().start() > MAX_DIGITS) {
      throw tokens.error(Problem.LONG_NUMBER, MAX_DIGITS);
    }
    return new Numeric(
        token.span(), tokens.text(tokens.take().span()).replace("_", ""), token.kind() == FRACTION);
  }

  /** do → do { statement ; … } */
  Term doBlock(Span start) {
    List<Statement> statements = new ArrayList<>();
    Tokens.Block block = tokens.block(/* mayBeLevel= */ true);
    Span last = start;
    while (block.hasItem()) {
      last = tokens.peek(0).span();
      statements.add(declarations.statement(TokenKind.SEMICOLON));
    }
    if (tokens.at(EQUALS)) {
      throw tokens.error(Problem.DEFINITION_IN_DO);
    } else if (statements.isEmpty() || !(Trees.last(statements) instanceof Statement.Condition)) {
      throw tokens.error(last, Problem.UNFINISHED_DO);
    }
    return new Do(tokens.from(start), ImmutableList.copyOf(statements));
  }

  /** cases → \ case alternatives */
  Term cases(Span start) {
    tokens.take();
    ImmutableList<Equation> alternatives = declarations.alternatives();
    return new Cases(tokens.from(start), alternatives);
  }

  /** multiIf → if guarded | if { guarded } */
  Term multiIf(Span start) {
    if (tokens.at(BAR)) {
      ImmutableList<Guarded> bodies = guarded(tokens.peek(0).column());
      return new MultiIf(tokens.from(start), bodies);
    }
    Token opening = tokens.openRecord();
    ImmutableList<Guarded> bodies = guarded(0);
    return new MultiIf(start.to(tokens.closeRecord(opening)), bodies);
  }

  /** guarded → (| statements -&gt; expression)+. A bar left of the column is another's. */
  private ImmutableList<Guarded> guarded(int column) {
    ImmutableList.Builder<Guarded> bodies = ImmutableList.builder();
    do {
      tokens.expect(BAR);
      ImmutableList<Statement> guards = declarations.statements(ARROW);
      tokens.expect(ARROW);
      bodies.add(new Guarded(guards, terms.expression()));
    } while (tokens.at(BAR) && tokens.peek(0).column() >= column);
    return bodies.build();
  }

  /** fields → atom { variable [= expression] , … [, ..] } */
  Term fields(Term subject) {
    Token opening = tokens.openRecord();
    ImmutableList.Builder<Field> fields = ImmutableList.builder();
    boolean hasDots = false;
    if (!tokens.at(CLOSE_BRACE)) {
      do {
        hasDots = tokens.skip(DOTS);
        if (!hasDots) {
          Name label = terms.variableName("a field");
          fields.add(
              new Field(
                  label, tokens.skip(EQUALS) ? Optional.of(terms.element()) : Optional.empty()));
        }
      } while (!hasDots && tokens.skip(COMMA));
    }
    return new Fields(
        subject.span().to(tokens.closeRecord(opening)), subject, fields.build(), hasDots);
  }
}

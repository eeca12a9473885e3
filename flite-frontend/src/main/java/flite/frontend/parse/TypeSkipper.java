package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BACKTICK;
import static flite.frontend.lex.TokenKind.BANG;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.CLOSE_BRACKET;
import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR_OPERATOR;
import static flite.frontend.lex.TokenKind.DERIVING;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IMPLIES;
import static flite.frontend.lex.TokenKind.NEWTYPE;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.OPEN_BRACKET;
import static flite.frontend.lex.TokenKind.OPEN_PAREN;
import static flite.frontend.lex.TokenKind.OPERATOR;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.tree.Declaration.Variant;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.List;

/**
 * Passes F-lite's types and their declarations, which need only look like Haskell's. It keeps the
 * constructors.
 */
final class TypeSkipper {
  private final Tokens tokens;

  /** Whether the last atom was one function type in parentheses. */
  private boolean atomWasFunction;

  TypeSkipper(Tokens tokens) {
    this.tokens = tokens;
  }

  /** type → atom+ ((-&gt; | =&gt; | .) atom+)*. Returns whether it is a function. */
  boolean type() {
    int parts = 0;
    do {
      parts++;
      do {
        atom();
      } while (atAtom() || skipOperator());
    } while (tokens.skip(ARROW) || tokens.skip(IMPLIES));
    return parts > 1;
  }

  /** Skips a type operator, or the dot after {@code forall a}. */
  private boolean skipOperator() {
    return tokens.skip(CONSTRUCTOR_OPERATOR) || (tokens.at(OPERATOR, ".") && tokens.skip(OPERATOR));
  }

  private boolean atAtom() {
    return switch (tokens.kind()) {
      case VARIABLE, CONSTRUCTOR, UNDERSCORE, OPEN_PAREN, OPEN_BRACKET -> true;
      default -> false;
    };
  }

  /** atom → name | ( type , … , type ) | [ type ] */
  private void atom() {
    if (!atAtom()) {
      throw tokens.expected("a type");
    }
    boolean isList = tokens.at(OPEN_BRACKET);
    if (!isList && !tokens.at(OPEN_PAREN)) {
      tokens.take();
      atomWasFunction = false;
      return;
    }
    Token opening = tokens.open();
    int types = 0;
    boolean isFunction;
    do {
      isFunction = atAtom() && type();
      types++;
    } while (tokens.skip(COMMA) || tokens.skip(ARROW) || tokens.skip(HAS_TYPE) || skipOperator());
    tokens.close(opening, isList ? CLOSE_BRACKET : CLOSE_PAREN);
    atomWasFunction = isFunction && types == 1 && !isList;
  }

  /** synonym → type type = type */
  void synonym() {
    Token keyword = tokens.take();
    if (tokens.at(VARIABLE, "family")) {
      throw tokens.error(keyword.span(), Problem.NO_EXTENSION, "type families", "type T = Int");
    }
    type();
    tokens.expect(EQUALS);
    type();
  }

  /** data → (data | newtype) type [= variant | … | variant] (deriving atom+)* */
  List<Variant> data() {
    Token keyword = tokens.take();
    boolean isNewtype = keyword.kind() == NEWTYPE;
    type();
    if (tokens.at(WHERE)) {
      throw tokens.error(Problem.NO_EXTENSION, "GADT syntax", "data T = A Int | B");
    }
    List<Variant> variants = new ArrayList<>();
    if (tokens.skip(EQUALS)) {
      do {
        variants.add(variant(isNewtype));
      } while (tokens.skip(BAR));
    }
    while (tokens.skip(DERIVING)) {
      type();
    }
    if (isNewtype && (variants.size() != 1 || variants.get(0).strictness().size() != 1)) {
      throw tokens.error(keyword.span(), Problem.BAD_NEWTYPE);
    }
    return variants;
  }

  /** variant → constructor field* | field+ operator field+ */
  private Variant variant(boolean isNewtype) {
    if (tokens.at(VARIABLE, "forall")) {
      throw tokens.error(Problem.NO_EXTENSION, "existential types", "data T a = C a");
    }
    Token first = tokens.peek(0);
    boolean isOperator = tokens.at(OPEN_PAREN) && tokens.peek(1).kind() == CONSTRUCTOR_OPERATOR;
    Token name = isOperator ? tokens.peek(1) : first;
    List<Boolean> left = fields();
    if (tokens.at(OPEN_BRACE)) {
      throw tokens.error(Problem.NO_RECORDS);
    }
    if (tokens.at(CONSTRUCTOR_OPERATOR) || tokens.at(BACKTICK)) {
      Name operator = constructor(infixName());
      ImmutableList<Boolean> strictness = ImmutableList.of(left.get(0), fields().get(0));
      return new Variant(operator, strictness, /* isInfix= */ true, isNewtype, atomWasFunction);
    }
    if (!isOperator && first.kind() != CONSTRUCTOR) {
      throw tokens.error(first.span(), Problem.EXPECTED, "a constructor", "'" + first.text() + "'");
    }
    ImmutableList<Boolean> strictness = ImmutableList.copyOf(left.subList(1, left.size()));
    return new Variant(
        constructor(name), strictness, /* isInfix= */ false, isNewtype, atomWasFunction);
  }

  private Token infixName() {
    if (!tokens.skip(BACKTICK)) {
      return tokens.take();
    }
    Token name = tokens.expect(CONSTRUCTOR, "a constructor");
    tokens.expect(BACKTICK);
    return name;
  }

  /** Reads one or more of: field → [!] atom. Returns which of them are strict. */
  private List<Boolean> fields() {
    List<Boolean> strictness = new ArrayList<>();
    do {
      boolean isStrict = atBang();
      if (isStrict) {
        tokens.take();
      }
      atom();
      strictness.add(isStrict);
    } while (atAtom() || atBang());
    return strictness;
  }

  private boolean atBang() {
    return tokens.at(BANG) || tokens.at(OPERATOR, "!");
  }

  private static Name constructor(Token token) {
    return new Name(token.span(), token.text(), /* isConstructor= */ true);
  }
}

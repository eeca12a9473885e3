package flite.frontend.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.AT;
import static flite.frontend.lex.TokenKind.BACKTICK;
import static flite.frontend.lex.TokenKind.BANG;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.CASE;
import static flite.frontend.lex.TokenKind.CHARACTER;
import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.CLOSE_BRACKET;
import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR_OPERATOR;
import static flite.frontend.lex.TokenKind.DOTS;
import static flite.frontend.lex.TokenKind.ELSE;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IN;
import static flite.frontend.lex.TokenKind.NEW_ITEM;
import static flite.frontend.lex.TokenKind.OF;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.OPEN_PAREN;
import static flite.frontend.lex.TokenKind.OPERATOR;
import static flite.frontend.lex.TokenKind.SEMICOLON;
import static flite.frontend.lex.TokenKind.THEN;
import static flite.frontend.lex.TokenKind.VARIABLE;

import com.google.common.collect.ImmutableList;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Equation;
import flite.frontend.tree.HaskellTerm.Annotated;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.HaskellTerm.Gaps;
import flite.frontend.tree.HaskellTerm.TypeArgument;
import flite.frontend.tree.Names;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Abstraction;
import flite.frontend.tree.Term.Alias;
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
import flite.frontend.tree.Term.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads expressions and patterns. Each method is named after the rule above it. */
public final class TermParser {
  private final Tokens tokens;
  private final DeclarationParser declarations;
  private final TypeParser types;
  private final HaskellTermParser haskell;

  TermParser(Tokens tokens, DeclarationParser declarations) {
    this.tokens = tokens;
    this.declarations = declarations;
    this.types = new TypeParser(tokens, this);
    this.haskell = new HaskellTermParser(tokens, this, declarations);
  }

  public TypeParser types() {
    return types;
  }

  /** expression → chain [:: type] */
  Term expression() {
    Term term = chain();
    return tokens.skip(HAS_TYPE)
        ? type().<Term>map(type -> new Annotated(tokens.from(term.span()), term, type)).orElse(term)
        : term;
  }

  /** Reads a type, of which F-lite keeps nothing. */
  Optional<Term> type() {
    if (tokens.isHaskell()) {
      return Optional.of(types.type());
    }
    new TypeSkipper(tokens).type();
    return Optional.empty();
  }

  /** element → expression [-&gt; element], which stands between brackets. */
  Term element() {
    Term term = expression();
    if (!tokens.at(ARROW) || !tokens.isHaskell()) {
      return term;
    }
    tokens.enter();
    Term to = element();
    tokens.leave();
    return new Arrow(tokens.from(term.span()), term, to);
  }

  /** chain → operand (operator operand)*. It leaves the operator of a left section. */
  Term chain() {
    Term first = operand();
    if (!atInnerOperator()) {
      return first;
    }
    ImmutableList.Builder<Term> operands = ImmutableList.<Term>builder().add(first);
    ImmutableList.Builder<Name> operators = ImmutableList.builder();
    while (atInnerOperator()) {
      operators.add(operator());
      operands.add(operand());
    }
    return new Chain(tokens.from(first.span()), operands.build(), operators.build());
  }

  private boolean atSymbol() {
    return tokens.at(OPERATOR) || tokens.at(CONSTRUCTOR_OPERATOR);
  }

  private boolean atOperator() {
    return atSymbol() || tokens.at(BACKTICK);
  }

  private boolean atInnerOperator() {
    return atOperator() && tokens.peek(atSymbol() ? 1 : 3).kind() != CLOSE_PAREN;
  }

  /** operator → symbol | ` name ` */
  Name operator() {
    if (atSymbol()) {
      return name(tokens.take());
    }
    tokens.expect(BACKTICK, "an operator");
    Name name = name(tokens.at(CONSTRUCTOR) ? tokens.take() : tokens.expect(VARIABLE, "a name"));
    tokens.expect(BACKTICK);
    return name;
  }

  /** variableName → variable | ( symbol ) */
  public Name variableName(String description) {
    if (!tokens.at(OPEN_PAREN) || tokens.peek(1).kind() != OPERATOR) {
      return name(tokens.expect(VARIABLE, description));
    }
    Token opening = tokens.open();
    String symbol = tokens.take().text();
    return new Name(tokens.close(opening, CLOSE_PAREN), symbol, /* isConstructor= */ false);
  }

  /** operand → - operand | abstraction | let | conditional | case | do | application */
  private Term operand() {
    if (atAtom()) {
      return application();
    }
    Span start = tokens.peek(0).span();
    TokenKind kind = tokens.kind();
    if (!atKeywordForm() && !tokens.at(OPERATOR, "-")) {
      throw tokens.expected("an expression");
    }
    tokens.enter();
    Term term =
        switch (kind) {
          case BACKSLASH -> abstraction(start);
          case LET -> letIn(start, declarations.block());
          case IF -> conditional(start);
          case CASE -> caseOf(start);
          case DO -> doBlock(start);
          default -> negation(start);
        };
    tokens.leave();
    return term;
  }

  private boolean atKeywordForm() {
    return switch (tokens.kind()) {
      case BACKSLASH, LET, IF, CASE, DO -> true;
      default -> false;
    };
  }

  private Term doBlock(Span start) {
    if (!tokens.isHaskell()) {
      throw tokens.error(start, Problem.NO_DO_NOTATION);
    }
    return haskell.doBlock(start);
  }

  private Term negation(Span start) {
    Term operand = operand();
    return new Negation(tokens.from(start), operand);
  }

  /** abstraction → \ atom+ -&gt; expression */
  private Term abstraction(Span start) {
    if (tokens.at(CASE)) {
      tokens.requireHaskell(Problem.NO_EXTENSION, "'\\case'", "\\x -> case x of");
      return haskell.cases(start);
    }
    if (!atAtom()) {
      throw tokens.expected("a parameter");
    }
    ImmutableList<Term> parameters = atoms();
    tokens.expect(ARROW);
    Term body = expression();
    return new Abstraction(tokens.from(start), parameters, body);
  }

  /** let → let block in expression, of which the block has been read. */
  Term letIn(Span start, ImmutableList<Declaration> block) {
    expectAfterSemicolon(IN);
    Term body = expression();
    return new LetIn(tokens.from(start), block, body);
  }

  /** conditional → if expression [;] then expression [;] else expression */
  private Term conditional(Span start) {
    if (tokens.at(BAR) || (tokens.isHaskell() && tokens.at(OPEN_BRACE))) {
      tokens.requireHaskell(
          Problem.NO_EXTENSION, "multi-way 'if'", "case () of _ | test -> result");
      return haskell.multiIf(start);
    }
    Term condition = expression();
    expectAfterSemicolon(THEN);
    Term yes = expression();
    expectAfterSemicolon(ELSE);
    Term no = expression();
    return new Conditional(tokens.from(start), condition, yes, no);
  }

  private void expectAfterSemicolon(TokenKind keyword) {
    if ((tokens.at(NEW_ITEM) && tokens.peek(0).kind() == keyword)
        || (tokens.at(SEMICOLON) && tokens.peek(1).kind() == keyword)) {
      tokens.take();
    }
    tokens.expect(keyword);
  }

  /** case → case expression of { alternative ; … } */
  private Term caseOf(Span start) {
    Term scrutinee = expression();
    Span head = start.to(tokens.expect(OF).span());
    ImmutableList<Equation> alternatives = declarations.alternatives();
    if (alternatives.isEmpty() && !tokens.isHaskell()) {
      throw tokens.error(head, Problem.NO_ALTERNATIVES);
    }
    return new CaseOf(tokens.from(start), scrutinee, alternatives);
  }

  /** application → atom+, and in Haskell arguments such as a {@code do} block */
  private Term application() {
    Term function = atom();
    ImmutableList<Term> arguments = atoms();
    if (atRecordFields()) {
      throw tokens.error(Problem.NO_RECORDS);
    }
    while (tokens.at(TokenKind.DO) || (tokens.isHaskell() && atKeywordForm())) {
      arguments =
          ImmutableList.<Term>builder()
              .addAll(arguments)
              .add(operand())
              .addAll(tokens.peek(-1).kind() == CLOSE_BRACE ? atoms() : List.of())
              .build();
    }
    return arguments.isEmpty()
        ? function
        : new Application(tokens.from(function.span()), function, arguments);
  }

  private boolean atRecordFields() {
    if (!tokens.at(OPEN_BRACE)) {
      return false;
    }
    TokenKind next = tokens.peek(tokens.peek(1).kind() == VARIABLE ? 2 : 1).kind();
    return next == EQUALS || next == COMMA || next == DOTS || next == CLOSE_BRACE;
  }

  private ImmutableList<Term> atoms() {
    if (!atAtom()) {
      return ImmutableList.of();
    }
    ImmutableList.Builder<Term> atoms = ImmutableList.builder();
    while (atAtom()) {
      atoms.add(atom());
    }
    return atoms.build();
  }

  boolean atAtom() {
    return switch (tokens.kind()) {
      case VARIABLE, CONSTRUCTOR, INTEGER, STRING, UNDERSCORE, BANG, TILDE -> true;
      case OPEN_PAREN, OPEN_BRACKET, FRACTION, CHARACTER, PREFIX_AT -> true;
      default -> false;
    };
  }

  /** atom → plainAtom fields* */
  private Term atom() {
    Term atom = plainAtom();
    while (tokens.at(OPEN_BRACE) && tokens.isHaskell()) {
      atom = haskell.fields(atom);
    }
    return atom;
  }

  /** plainAtom → name | literal | _ | [variable] @ atom | ! atom | ~ atom | parenthesised | list */
  private Term plainAtom() {
    Token token = tokens.peek(0);
    return switch (tokens.kind()) {
      case VARIABLE -> variable(name(tokens.take()));
      case CONSTRUCTOR -> name(tokens.take());
      case INTEGER, FRACTION, CHARACTER ->
          tokens.isHaskell() && !tokens.at(CHARACTER)
              ? haskell.numeric()
              : new Numeral(tokens.take().span(), token.value());
      case PREFIX_AT -> {
        Term argument = atomAfterMark();
        yield new TypeArgument(tokens.from(token.span()), argument);
      }
      case STRING -> new Text(tokens.take().span(), token.values());
      case UNDERSCORE -> new Wildcard(tokens.take().span());
      case BANG, TILDE -> marked(token.span(), token.kind() == BANG, atomAfterMark());
      case OPEN_PAREN -> parenthesised(tokens.open());
      case OPEN_BRACKET -> list(tokens.open());
      default -> throw tokens.expected("a pattern");
    };
  }

  private Term variable(Name name) {
    boolean isMarked = tokens.at(OPERATOR, "@~") || tokens.at(OPERATOR, "@!");
    if (!isMarked && !tokens.at(AT)) {
      return name;
    }
    Token mark = tokens.peek(0);
    if (mark.span().start() > name.span().end() && tokens.peek(1).kind() == CONSTRUCTOR) {
      tokens.requireHaskell(Problem.NO_EXTENSION, "type applications", "f x :: T");
    }
    Term pattern = atomAfterMark();
    Term inner = isMarked ? marked(mark.span(), mark.text().endsWith("!"), pattern) : pattern;
    return new Alias(tokens.from(name.span()), name, inner);
  }

  private Term atomAfterMark() {
    tokens.enter();
    Term atom = atom();
    tokens.leave();
    return atom;
  }

  private Term marked(Span mark, boolean isStrict, Term pattern) {
    return new Marked(tokens.from(mark), isStrict, pattern);
  }

  /** parenthesised → ( symbol ) | ( operator chain ) | ( chain operator ) | tuple */
  private Term parenthesised(Token opening) {
    if (tokens.at(CLOSE_PAREN) || tokens.at(COMMA)) {
      return tuple(opening, this::element);
    }
    // This is a type, as in @((->) r), but only the resolver can tell a type argument from an
    // alias.
    if (tokens.isHaskell() && tokens.at(ARROW) && tokens.peek(1).kind() == CLOSE_PAREN) {
      tokens.take();
      return new Name(tokens.close(opening, CLOSE_PAREN), Names.ARROW, /* isConstructor= */ true);
    }
    if (atSymbol() && !atInnerOperator()) {
      Name symbol = operator();
      return new Name(tokens.close(opening, CLOSE_PAREN), symbol.text(), symbol.isConstructor());
    }
    if (atOperator() && !tokens.at(OPERATOR, "-")) {
      Name operator = operator();
      Term operand = chain();
      return new Section(
          tokens.close(opening, CLOSE_PAREN), operator, operand, /* isLeft= */ false);
    }
    Term first = element();
    if (atOperator()) {
      Name operator = operator();
      return new Section(tokens.close(opening, CLOSE_PAREN), operator, first, /* isLeft= */ true);
    }
    if (tokens.at(ARROW)) {
      throw tokens.error(Problem.NO_EXTENSION, "view patterns", "g x | p <- f x = ...");
    }
    return tuple(opening, Optional.of(first), this::element);
  }

  /** tuple → ( [element] , … , [element] ), of which a single element is just in parentheses. */
  Term tuple(Token opening, Supplier<Term> element) {
    return tuple(opening, optional(element), element);
  }

  private Term tuple(Token opening, Optional<Term> first, Supplier<Term> element) {
    List<Optional<Term>> elements = new ArrayList<>(List.of(first));
    while (tokens.skip(COMMA)) {
      boolean isGap = tokens.at(COMMA) || tokens.at(CLOSE_PAREN);
      if (!tokens.isHaskell() && (first.isPresent() ? isGap : atAtom())) {
        throw tokens.error(
            tokens.peek(-1).span(), Problem.NO_EXTENSION, "tuple sections", "\\x -> (a, x)");
      }
      elements.add(first.isPresent() || tokens.isHaskell() ? optional(element) : Optional.empty());
    }
    Span span = tokens.close(opening, CLOSE_PAREN);
    ImmutableList<Term> given =
        elements.stream().flatMap(Optional::stream).collect(toImmutableList());
    if (elements.size() == 1) {
      return given.isEmpty() ? tupleName(span, 0) : new Parenthesised(span, given.get(0));
    }
    if (given.size() == elements.size()) {
      return new Application(span, tupleName(span, given.size()), given);
    }
    return given.isEmpty()
        ? tupleName(span, elements.size())
        : new Gaps(span, ImmutableList.copyOf(elements));
  }

  private Optional<Term> optional(Supplier<Term> element) {
    return tokens.at(COMMA) || tokens.at(CLOSE_PAREN)
        ? Optional.empty()
        : Optional.of(element.get());
  }

  /** list → [ expression , … ] | [ expression [, expression] .. [expression] ] | comprehension */
  private Term list(Token opening) {
    List<Term> elements = new ArrayList<>();
    if (!tokens.at(CLOSE_BRACKET)) {
      do {
        elements.add(element());
      } while (tokens.skip(COMMA));
    }
    if (elements.size() == 1 && tokens.skip(BAR)) {
      return comprehension(opening, elements.get(0));
    }
    if (elements.size() > 2 || !tokens.skip(DOTS)) {
      return new Sequence(tokens.close(opening, CLOSE_BRACKET), ImmutableList.copyOf(elements));
    }
    String function = elements.size() == 1 ? "enumFrom" : "enumFromThen";
    if (!tokens.at(CLOSE_BRACKET)) {
      function += "To";
      elements.add(expression());
    }
    Span span = tokens.close(opening, CLOSE_BRACKET);
    return new Range(span, function, ImmutableList.copyOf(elements));
  }

  /** comprehension → [ expression | statements ] */
  private Term comprehension(Token opening, Term element) {
    ImmutableList<Statement> qualifiers = declarations.statements(CLOSE_BRACKET);
    if (tokens.at(BAR)) {
      tokens.requireHaskell(Problem.NO_EXTENSION, "parallel comprehensions", "(x, y) <- zip xs ys");
      throw tokens.error(Problem.UNSUPPORTED_EXTENSION, "ParallelListComp");
    }
    return new Comprehension(tokens.close(opening, CLOSE_BRACKET), element, qualifiers);
  }

  private static Name tupleName(Span span, int size) {
    return new Name(span, Names.tuple(size), /* isConstructor= */ true);
  }

  public static Name name(Token token) {
    boolean isConstructor = token.kind() == CONSTRUCTOR || token.kind() == CONSTRUCTOR_OPERATOR;
    return new Name(token.span(), token.text(), isConstructor);
  }
}

package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR;
import static flite.frontend.lex.TokenKind.END_OF_BLOCK;
import static flite.frontend.lex.TokenKind.END_OF_FILE;
import static flite.frontend.lex.TokenKind.MODULE;
import static flite.frontend.lex.TokenKind.NEW_ITEM;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.OPEN_PAREN;
import static flite.frontend.lex.TokenKind.SEMICOLON;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.SyntaxError;
import flite.frontend.lex.Lexer;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Unit;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a file: its header, imports and top-level declarations. A syntax error abandons only the
 * declaration that it is in.
 */
public final class Parser {
  /** The modules that may be imported. The prelude stands in for them all. */
  private static final ImmutableList<String> MODULES =
      ImmutableList.of("Prelude", "Data.List", "Data.Char", "Data.Maybe", "Data.Bits");

  private final Log log;
  private final Layout layout;
  private final Tokens tokens;
  private final TypeParser types;
  private final DeclarationParser declarationParser;
  private final Recovery recovery;
  private final List<Declaration> declarations = new ArrayList<>();
  private final ImmutableSet.Builder<String> qualifiers = ImmutableSet.builder();

  private Parser(Log log) {
    ImmutableList<Token> all = Lexer.tokens(log.source());
    this.log = log;
    this.layout = new Layout(all);
    this.tokens = new Tokens(log.source(), layout);
    this.types = new TypeParser(tokens);
    this.declarationParser = new DeclarationParser(tokens, types);
    this.recovery = new Recovery(all);
  }

  /** Parses the log's file, and reports its syntax errors there. */
  public static Unit parse(Log log) {
    return new Parser(log).file();
  }

  /** file → [header] { topDeclaration ; … } */
  private Unit file() {
    if (tokens.at(MODULE)) {
      try {
        header();
      } catch (SyntaxError e) {
        log.report(e.diagnostic());
        tokens.resumeAt(recovery.afterHeader(layout.position()));
      }
    }
    Token first = tokens.peek(0);
    if (tokens.skip(OPEN_BRACE)) {
      bracedBody(first);
    } else if (layout.openIndented()) {
      indentedBody(first.column());
    }
    qualifiers.add("Prelude");
    return new Unit(
        ImmutableList.copyOf(declarations),
        qualifiers.build(),
        recovery.excused(),
        recovery.isCutShort());
  }

  /** header → module name [names] where */
  private void header() {
    tokens.take();
    tokens.expect(CONSTRUCTOR, "a module name");
    names();
    tokens.expect(WHERE);
  }

  private void bracedBody(Token opening) {
    layout.openBraced();
    boolean isInStep = true;
    while (skipSeparators() && !tokens.at(CLOSE_BRACE)) {
      int start = layout.position();
      isInStep = topItem("';'");
      if (!isInStep) {
        tokens.resumeAt(recovery.nextInBraces(start, layout.position()));
      }
    }
    if (!tokens.skip(CLOSE_BRACE)) {
      if (isInStep) {
        log.report(opening.span(), Problem.UNCLOSED, opening.text());
      }
    } else if (skipSeparators()) {
      log.report(tokens.peek(0).span(), Problem.TRAILING_TEXT);
    }
  }

  private void indentedBody(int column) {
    while (skipSeparators()) {
      int start = layout.position();
      if (!topItem("the end of the declaration")) {
        tokens.resumeAt(recovery.nextInLayout(start, layout.position(), column));
      }
    }
  }

  /** Skips what may stand between declarations, and returns whether anything follows. */
  private boolean skipSeparators() {
    while (tokens.at(SEMICOLON) || tokens.at(NEW_ITEM)) {
      tokens.take();
    }
    return tokens.peek(0).kind() != END_OF_FILE;
  }

  /** Reads a declaration up to its end, or else reports why not and returns false. */
  private boolean topItem(String terminator) {
    int before = declarations.size();
    try {
      if (tokens.at(END_OF_BLOCK)) {
        throw tokens.error(Problem.UNDER_INDENTED);
      }
      topDeclaration();
      if (!atEndOfDeclaration()) {
        throw tokens.expected(terminator);
      }
      return true;
    } catch (SyntaxError e) {
      log.report(e.diagnostic());
      declarations.subList(before, declarations.size()).clear();
      return false;
    }
  }

  private boolean atEndOfDeclaration() {
    return switch (tokens.kind()) {
      case SEMICOLON, NEW_ITEM, END_OF_BLOCK, END_OF_FILE -> true;
      case CLOSE_BRACE -> layout.isBraced();
      default -> false;
    };
  }

  /** topDeclaration → import | data | synonym | declaration */
  private void topDeclaration() {
    if (tokens.at(VARIABLE, "foreign")
        && (tokens.peek(1).kind() == TokenKind.IMPORT || tokens.peek(1).is(VARIABLE, "export"))) {
      throw tokens.error(Problem.NO_FOREIGN);
    }
    if (tokens.at(TokenKind.OPERATOR, "#")) {
      throw tokens.error(Problem.NO_PREPROCESSOR);
    }
    Token first = tokens.peek(0);
    switch (tokens.kind()) {
      case IMPORT -> importModule();
      case DATA, NEWTYPE -> declarations.addAll(types.data());
      case TYPE -> types.synonym();
      default -> declarationParser.declaration(declarations);
    }
    tokens.checkNoRunOn(first);
  }

  /** import → import [qualified] name [qualified] [as name] [hiding] [names] */
  private void importModule() {
    tokens.take();
    skipWord("qualified");
    Token module = tokens.expect(CONSTRUCTOR, "a module name");
    if (!MODULES.contains(module.text())) {
      throw tokens.error(
          module.span(), Problem.NO_SUCH_IMPORT, module.text(), String.join(", ", MODULES));
    }
    qualifiers.add(module.text());
    skipWord("qualified");
    if (skipWord("as")) {
      qualifiers.add(tokens.expect(CONSTRUCTOR, "a module name").text());
    }
    skipWord("hiding");
    names();
  }

  private boolean skipWord(String word) {
    return tokens.at(VARIABLE, word) && tokens.skip(VARIABLE);
  }

  /** names → [( (name | , | .. | module | names)* )], the list of an export or import. */
  private void names() {
    if (!tokens.at(OPEN_PAREN)) {
      return;
    }
    Token opening = tokens.open();
    while (true) {
      switch (tokens.kind()) {
        case VARIABLE, CONSTRUCTOR, OPERATOR, CONSTRUCTOR_OPERATOR, COMMA, DOTS, MODULE, TYPE ->
            tokens.take();
        case OPEN_PAREN -> names();
        default -> {
          tokens.close(opening, CLOSE_PAREN);
          return;
        }
      }
    }
  }
}

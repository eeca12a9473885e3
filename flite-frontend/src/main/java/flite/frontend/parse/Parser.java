package flite.frontend.parse;

import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR;
import static flite.frontend.lex.TokenKind.MODULE;
import static flite.frontend.lex.TokenKind.OPEN_PAREN;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.core.Language;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Unit;
import java.util.ArrayList;
import java.util.List;

/** Reads a file of F-lite: its header, imports and top-level declarations. */
public final class Parser {
  /** The modules that may be imported. The prelude stands in for them all. */
  private static final ImmutableList<String> MODULES =
      ImmutableList.of("Prelude", "Data.List", "Data.Char", "Data.Maybe", "Data.Bits");

  private final FileParser<Declaration> file;
  private final Tokens tokens;
  private final ImmutableSet.Builder<String> qualifiers = ImmutableSet.builder();

  private Parser(Log log) {
    this.file = new FileParser<>(log, Language.FLITE);
    this.tokens = file.tokens();
  }

  /** Parses the log's file, and reports its syntax errors there. */
  public static Unit parse(Log log) {
    Parser parser = new Parser(log);
    ImmutableList<Declaration> declarations =
        parser.file.file(parser::header, parser::topDeclaration);
    return new Unit(declarations, parser.qualifiers.add("Prelude").build(), parser.file.excuses());
  }

  /** header → name [names] where */
  private void header() {
    tokens.expect(CONSTRUCTOR, "a module name");
    names();
    tokens.expect(WHERE);
  }

  /** topDeclaration → import | data | synonym | declaration */
  private List<Declaration> topDeclaration() {
    if (tokens.at(VARIABLE, "foreign")
        && (tokens.peek(1).kind() == TokenKind.IMPORT || tokens.peek(1).is(VARIABLE, "export"))) {
      throw tokens.error(Problem.NO_FOREIGN);
    }
    if (tokens.at(TokenKind.OPERATOR, "#")) {
      throw tokens.error(Problem.NO_PREPROCESSOR);
    }
    List<Declaration> declarations = new ArrayList<>();
    switch (tokens.kind()) {
      case IMPORT -> importModule();
      case DATA, NEWTYPE -> declarations.addAll(new TypeSkipper(tokens).data());
      case TYPE -> new TypeSkipper(tokens).synonym();
      default -> file.declarations().declaration(declarations);
    }
    return declarations;
  }

  /** import → import [qualified] name [qualified] [as name] [hiding] [names] */
  private void importModule() {
    tokens.take();
    tokens.skipWord("qualified");
    Token module = tokens.expect(CONSTRUCTOR, "a module name");
    if (!MODULES.contains(module.text())) {
      throw tokens.error(
          module.span(), Problem.NO_SUCH_IMPORT, module.text(), String.join(", ", MODULES));
    }
    qualifiers.add(module.text());
    tokens.skipWord("qualified");
    if (tokens.skipWord("as")) {
      qualifiers.add(tokens.expect(CONSTRUCTOR, "a module name").text());
    }
    tokens.skipWord("hiding");
    names();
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

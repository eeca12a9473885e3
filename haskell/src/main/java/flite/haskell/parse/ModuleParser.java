package flite.haskell.parse;

import static flite.frontend.lex.TokenKind.CLOSE_PAREN;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR;
import static flite.frontend.lex.TokenKind.CONSTRUCTOR_OPERATOR;
import static flite.frontend.lex.TokenKind.DOTS;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IMPORT;
import static flite.frontend.lex.TokenKind.MODULE;
import static flite.frontend.lex.TokenKind.OPEN_PAREN;
import static flite.frontend.lex.TokenKind.OPERATOR;
import static flite.frontend.lex.TokenKind.STRING;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import flite.core.Language;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Lexer;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.parse.FileParser;
import flite.frontend.parse.TermParser;
import flite.frontend.parse.Tokens;
import flite.frontend.parse.TypeParser;
import flite.frontend.source.SourceFile;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Excuses;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import flite.haskell.source.Pragmas;
import flite.haskell.syntax.Extension;
import flite.haskell.syntax.Item;
import flite.haskell.syntax.Item.Defaults;
import flite.haskell.syntax.Item.ForeignItem;
import flite.haskell.syntax.Item.Import;
import flite.haskell.syntax.Item.Plain;
import flite.haskell.syntax.Item.SynonymItem;
import flite.haskell.syntax.Listed;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a module: its pragmas, header, imports and top-level items. */
public final class ModuleParser {
  private static final Pattern NO_INLINE =
      Pattern.compile("\\{-#\\s*+(?i:NOINLINE)\\s++\\(?+([^\\s()]+?)\\)?\\s*+#-\\}");

  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^# *(if|ifdef|ifndef|define|include)\\b");

  private final FileParser<Item> file;
  private final Tokens tokens;
  private final TypeParser types;
  private Optional<Name> name = Optional.empty();
  private Optional<ImmutableList<Listed>> exports = Optional.empty();
  private boolean isPastImports;

  private ModuleParser(Log log) {
    this.file = new FileParser<>(log, Language.HASKELL);
    this.tokens = file.tokens();
    this.types = file.declarations().terms().types();
  }

  /** Parses the log's file, given the extensions that are on for every module. */
  public static ModuleSyntax parse(Log log, Set<Extension> given) {
    Set<Extension> extensions = Sets.newEnumSet(given, Extension.class);
    boolean isReadable = !log.hasErrors();
    for (Name each : Pragmas.extensions(log)) {
      Extension.named(each.text()).ifPresent(extensions::add);
      if (!Extension.isSupported(each.text())) {
        Diagnostic error = log.draft(each.span(), Problem.UNSUPPORTED_EXTENSION, each.text());
        log.report(error.withNearest(each.text(), Extension.spellings()));
        isReadable = false;
      }
    }
    if (isReadable && !extensions.contains(Extension.CPP)) {
      Matcher directive = DIRECTIVE.matcher(log.source().text());
      if (directive.find()
          && Lexer.tokens(log.source(), Language.HASKELL).stream()
              .anyMatch(each -> each.span().start() == directive.start())) {
        log.report(
            new Span(directive.start(), directive.end()), Problem.EXTENSION_IS_OFF, Extension.CPP);
        isReadable = false;
      }
    }
    // What cannot be read as its author meant would only give more errors with the same cause.
    if (!isReadable) {
      return new ModuleSyntax(
          log,
          Optional.empty(),
          Optional.empty(),
          ImmutableList.of(),
          extensions,
          ImmutableList.of(),
          new Excuses(ImmutableSet.of(), /* isCutShort= */ true));
    }
    ModuleParser parser = new ModuleParser(log);
    ImmutableList<Item> items = parser.file.file(parser::header, parser::item);
    return new ModuleSyntax(
        log,
        parser.name,
        parser.exports,
        items,
        extensions,
        opaque(log.source()),
        parser.excuses());
  }

  /** An import with a syntax error might have brought any name. */
  private Excuses excuses() {
    Excuses excuses = file.excuses();
    return new Excuses(
        excuses.names(), excuses.isCutShort() || excuses.names().contains(IMPORT.spelling()));
  }

  /** Returns the names that NOINLINE pragmas give. Few files have one, and are lexed again. */
  private static ImmutableList<Name> opaque(SourceFile source) {
    Matcher pragma = NO_INLINE.matcher(source.text());
    ImmutableList.Builder<Name> names = ImmutableList.builder();
    for (Span each :
        pragma.find() ? Lexer.blockComments(source, Language.HASKELL) : List.<Span>of()) {
      if (pragma.region(each.start(), each.end()).matches()) {
        names.add(
            new Name(
                new Span(pragma.start(1), pragma.end(1)),
                pragma.group(1),
                /* isConstructor= */ false));
      }
    }
    return names.build();
  }

  /** header → name [list] where */
  private void header() {
    name = Optional.of(moduleName());
    exports = tokens.at(OPEN_PAREN) ? Optional.of(list()) : Optional.empty();
    tokens.expect(WHERE);
  }

  private Name moduleName() {
    return TermParser.name(tokens.expect(CONSTRUCTOR, "a module name"));
  }

  /** item → import | data | synonym | class | instance | default | foreign | declaration */
  private List<? extends Item> item() {
    if (tokens.at(IMPORT)) {
      return List.of(importItem());
    }
    isPastImports = true;
    if (tokens.at(VARIABLE, "default")) {
      Span span = tokens.take().span();
      return List.of(new Defaults(span, TypeParser.context(types.atom())));
    }
    if (tokens.skipWord("foreign")) {
      return List.of(foreign());
    }
    return switch (tokens.kind()) {
      case DATA, NEWTYPE -> List.of(new DataParser(tokens, file.declarations().terms()).data());
      case TYPE -> List.of(synonym());
      case CLASS -> List.of(new ClassParser(tokens, file.declarations()).classItem());
      case INSTANCE, DERIVING -> List.of(new ClassParser(tokens, file.declarations()).instance());
      default -> {
        List<Declaration> declarations = new ArrayList<>();
        file.declarations().declaration(declarations);
        yield Trees.map(declarations, Plain::new);
      }
    };
  }

  /** import → import [qualified] name [qualified] [as name] [[hiding] list] */
  private Import importItem() {
    if (isPastImports) {
      throw tokens.error(Problem.LATE_IMPORT);
    }
    tokens.take();
    boolean isQualified = tokens.skipWord("qualified");
    Name module = moduleName();
    isQualified |= tokens.skipWord("qualified");
    String qualifier = tokens.skipWord("as") ? moduleName().text() : module.text();
    boolean isHiding = tokens.skipWord("hiding");
    return isHiding || tokens.at(OPEN_PAREN)
        ? new Import(module, qualifier, isQualified, isHiding, list())
        : new Import(module, qualifier, isQualified, /* isHiding= */ true, ImmutableList.of());
  }

  /** list → ( listed , … , listed [,] ) */
  private ImmutableList<Listed> list() {
    if (!tokens.at(OPEN_PAREN)) {
      throw tokens.expected("'('");
    }
    Token opening = tokens.open();
    ImmutableList.Builder<Listed> all = ImmutableList.builder();
    if (!tokens.skip(COMMA)) {
      while (!tokens.at(CLOSE_PAREN)) {
        all.add(listed());
        if (!tokens.skip(COMMA)) {
          break;
        }
      }
    }
    tokens.close(opening, CLOSE_PAREN);
    return all.build();
  }

  /** listed → module name | name [( .. ) | ( name , … , name )] */
  private Listed listed() {
    if (tokens.skip(MODULE)) {
      return new Listed(
          moduleName(),
          /* isModule= */ true,
          /* isBare= */ true,
          /* hasDots= */ false,
          ImmutableList.of());
    }
    Name first = listedName();
    boolean hasDots = false;
    boolean isBare = !tokens.at(OPEN_PAREN);
    ImmutableList.Builder<Name> parts = ImmutableList.builder();
    if (!isBare) {
      Token opening = tokens.open();
      hasDots = tokens.skip(DOTS);
      if (!tokens.at(CLOSE_PAREN) && !hasDots) {
        do {
          parts.add(listedName());
        } while (tokens.skip(COMMA));
      }
      tokens.close(opening, CLOSE_PAREN);
    }
    return new Listed(first, /* isModule= */ false, isBare, hasDots, parts.build());
  }

  private Name listedName() {
    boolean isEnclosed = tokens.skip(OPEN_PAREN);
    boolean isName =
        isEnclosed
            ? tokens.at(OPERATOR) || tokens.at(CONSTRUCTOR_OPERATOR)
            : tokens.at(VARIABLE) || tokens.at(CONSTRUCTOR);
    if (!isName) {
      throw tokens.expected(isEnclosed ? "an operator" : "a name");
    }
    Name listed = TermParser.name(tokens.take());
    if (isEnclosed) {
      tokens.expect(CLOSE_PAREN);
    }
    return listed;
  }

  /** synonym → type chain = type */
  private SynonymItem synonym() {
    tokens.take();
    if (tokens.at(VARIABLE, "family") || tokens.at(TokenKind.INSTANCE)) {
      throw tokens.error(Problem.UNSUPPORTED_EXTENSION, "TypeFamilies");
    }
    Term head = types.chain();
    tokens.expect(EQUALS);
    return new SynonymItem(head, types.type());
  }

  /**
   * foreign → foreign (import convention [safety] | export convention) [string] variable :: type
   */
  private ForeignItem foreign() {
    boolean isExport = tokens.skipWord("export");
    if (!isExport) {
      tokens.expect(IMPORT, "'import' or 'export'");
    }
    Name convention = TermParser.name(tokens.expect(VARIABLE, "a calling convention"));
    boolean hasSafety = !isExport && tokens.peek(1).kind() != HAS_TYPE;
    boolean isSafe = !hasSafety || tokens.skipWord("safe") || !tokens.skipWord("unsafe");
    StringBuilder entity = new StringBuilder();
    if (tokens.at(STRING)) {
      tokens.take().values().forEach(each -> entity.appendCodePoint((int) each));
    }
    Name imported =
        Entity.Synonym.of(convention.text(), entity.toString()).isPresent()
            ? synonymName()
            : file.declarations().terms().variableName("a variable");
    tokens.expect(HAS_TYPE);
    return new ForeignItem(isExport, convention, isSafe, entity.toString(), imported, types.type());
  }

  private Name synonymName() {
    Term name = types.atom();
    if (name instanceof Name it) {
      return it;
    }
    throw tokens.error(name.span(), Problem.NOT_A_CONSTRUCTOR);
  }
}

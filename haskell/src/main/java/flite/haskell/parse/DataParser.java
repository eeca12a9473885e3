package flite.haskell.parse;

import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.CLOSE_BRACE;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.DERIVING;
import static flite.frontend.lex.TokenKind.EQUALS;
import static flite.frontend.lex.TokenKind.HAS_TYPE;
import static flite.frontend.lex.TokenKind.IMPLIES;
import static flite.frontend.lex.TokenKind.NEWTYPE;
import static flite.frontend.lex.TokenKind.OPEN_BRACE;
import static flite.frontend.lex.TokenKind.TILDE;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Token;
import flite.frontend.lex.TokenKind;
import flite.frontend.parse.TermParser;
import flite.frontend.parse.Tokens;
import flite.frontend.parse.TypeParser;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Name;
import flite.haskell.syntax.Item.Alternative;
import flite.haskell.syntax.Item.DataItem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Reads {@code data} and {@code newtype}. A constructor with its fields is first read as a type.
 */
final class DataParser {
  private final Tokens tokens;
  private final TermParser terms;
  private final TypeParser types;

  DataParser(Tokens tokens, TermParser terms) {
    this.tokens = tokens;
    this.terms = terms;
    this.types = terms.types();
  }

  /** data → (data | newtype) type [:: kind] [= constructor | … | where { typed ; … }] deriving* */
  DataItem data() {
    Token keyword = tokens.take();
    if (tokens.at(VARIABLE, "family") || tokens.at(TokenKind.INSTANCE)) {
      throw tokens.error(Problem.UNSUPPORTED_EXTENSION, "TypeFamilies");
    }
    Term head = types.type();
    Optional<Term> kind = tokens.skip(HAS_TYPE) ? Optional.of(types.type()) : Optional.empty();
    List<Alternative> constructors = new ArrayList<>();
    List<Term> derived = new ArrayList<>();
    if (tokens.skip(EQUALS)) {
      do {
        constructors.add(constructor());
      } while (tokens.skip(BAR));
    } else if (tokens.skip(WHERE)) {
      for (Tokens.Block block = tokens.block(); block.hasItem(); ) {
        if (tokens.at(DERIVING)) {
          deriving(derived);
        } else {
          typed(constructors);
        }
      }
    }
    deriving(derived);
    boolean isNewtype = keyword.kind() == NEWTYPE;
    if (isNewtype
        && !constructors.isEmpty()
        && Iterables.getFirst(constructors.get(0).fields(), head) instanceof Term.Marked mark) {
      throw tokens.error(
          mark.span(), Problem.MISPLACED_DECLARATION, "a strictness mark", "in a newtype");
    }
    if (isNewtype && (constructors.size() != 1 || constructors.get(0).fields().size() != 1)) {
      throw tokens.error(keyword.span(), Problem.BAD_NEWTYPE);
    }
    return new DataItem(
        isNewtype, head, kind, ImmutableList.copyOf(constructors), ImmutableList.copyOf(derived));
  }

  /** deriving → deriving (name | ( type , … , type )) */
  private void deriving(List<Term> into) {
    while (tokens.skip(DERIVING)) {
      if (tokens.at(NEWTYPE) || tokens.at(VARIABLE)) {
        throw tokens.error(Problem.UNSUPPORTED_EXTENSION, "DerivingStrategies");
      }
      into.addAll(TypeParser.context(types.atom()));
    }
  }

  /** constructor → quantifier [context =&gt;] (name atom* | name record | type operator type) */
  private Alternative constructor() {
    ImmutableList<Term> variables = types.quantifier();
    if (!types.atAtom() && !tokens.at(TILDE)) {
      throw tokens.expected("a constructor");
    }
    Term term = types.chain();
    ImmutableList<Term> context = ImmutableList.of();
    if (tokens.skip(IMPLIES)) {
      context = TypeParser.context(term);
      term = types.chain();
    }
    Term name = term;
    List<Term> fields = new ArrayList<>();
    List<Name> labels = new ArrayList<>();
    if (term instanceof Chain chain && chain.operators().size() == 1) {
      name = chain.operators().get(0);
      fields.addAll(chain.operands());
    } else if (term instanceof Application application) {
      name = application.function();
      fields.addAll(application.arguments());
    } else if (tokens.at(OPEN_BRACE)) {
      record(labels, fields);
    }
    return new Alternative(
        constructorName(name),
        variables,
        context,
        ImmutableList.copyOf(fields),
        ImmutableList.copyOf(labels),
        term instanceof Chain,
        Optional.empty());
  }

  private Name constructorName(Term term) {
    if (term instanceof Name name && name.isConstructor() && !Names.isSyntax(name.text())) {
      return name;
    }
    throw tokens.error(term.span(), Problem.NOT_A_CONSTRUCTOR);
  }

  /** typed → name , … , name :: [record -&gt;] type */
  private void typed(List<Alternative> into) {
    List<Name> names = new ArrayList<>();
    do {
      names.add(constructorName(types.atom()));
    } while (tokens.skip(COMMA));
    tokens.expect(HAS_TYPE);
    List<Term> fields = new ArrayList<>();
    List<Name> labels = new ArrayList<>();
    ImmutableList<Term> variables = types.quantifier();
    List<Term> context = new ArrayList<>();
    Term result = null;
    while (result == null) {
      if (tokens.at(OPEN_BRACE)) {
        record(labels, fields);
        tokens.expect(ARROW);
      }
      Term part = types.chain();
      if (tokens.skip(IMPLIES)) {
        context.addAll(TypeParser.context(part));
      } else if (labels.isEmpty() && tokens.skip(ARROW)) {
        fields.add(part);
      } else {
        result = labels.isEmpty() ? afterFields(part, fields) : part;
      }
    }
    for (Name name : names) {
      into.add(
          new Alternative(
              name,
              variables,
              ImmutableList.copyOf(context),
              ImmutableList.copyOf(fields),
              ImmutableList.copyOf(labels),
              /* isInfix= */ false,
              Optional.of(result)));
    }
  }

  /** Returns the result of a type such as {@code (a -> T)}, and adds the fields before it. */
  private static Term afterFields(Term type, List<Term> fields) {
    if (type instanceof Arrow it) {
      fields.add(it.from());
      return afterFields(it.to(), fields);
    }
    return type instanceof Term.Parenthesised it ? afterFields(it.inner(), fields) : type;
  }

  /** record → { variable , … , variable :: type , … } */
  private void record(List<Name> labels, List<Term> fields) {
    Token opening = tokens.openRecord();
    if (!tokens.at(CLOSE_BRACE)) {
      do {
        do {
          labels.add(terms.variableName("a field"));
        } while (tokens.skip(COMMA));
        tokens.expect(HAS_TYPE);
        fields.addAll(Collections.nCopies(labels.size() - fields.size(), types.type()));
      } while (tokens.skip(COMMA));
    }
    tokens.closeRecord(opening);
  }
}

package flite.haskell.parse;

import static flite.frontend.lex.TokenKind.ARROW;
import static flite.frontend.lex.TokenKind.BAR;
import static flite.frontend.lex.TokenKind.COMMA;
import static flite.frontend.lex.TokenKind.DERIVING;
import static flite.frontend.lex.TokenKind.VARIABLE;
import static flite.frontend.lex.TokenKind.WHERE;

import com.google.common.collect.ImmutableList;
import flite.frontend.lex.TokenKind;
import flite.frontend.parse.DeclarationParser;
import flite.frontend.parse.TermParser;
import flite.frontend.parse.Tokens;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import flite.haskell.syntax.Item.ClassItem;
import flite.haskell.syntax.Item.Determination;
import flite.haskell.syntax.Item.InstanceItem;
import flite.haskell.types.Overlap;
import java.util.Optional;

/** Reads classes and instances. */
record ClassParser(Tokens tokens, DeclarationParser declarations) {

  /** class → class type [| variable* -&gt; variable* , …] [where block] */
  ClassItem classItem() {
    tokens.take();
    Term head = declarations.terms().types().type();
    ImmutableList.Builder<Determination> dependencies = ImmutableList.builder();
    if (tokens.skip(BAR)) {
      do {
        ImmutableList<Name> from = variables();
        tokens.expect(ARROW);
        dependencies.add(new Determination(from, variables()));
      } while (tokens.skip(COMMA));
    }
    return new ClassItem(head, dependencies.build(), body());
  }

  private ImmutableList<Name> variables() {
    ImmutableList.Builder<Name> variables = ImmutableList.builder();
    while (tokens.at(VARIABLE)) {
      variables.add(TermParser.name(tokens.take()));
    }
    return variables.build();
  }

  /** instance → instance [pragma] type [where block] | deriving instance [pragma] type */
  InstanceItem instance() {
    boolean isDerived = tokens.skip(DERIVING);
    int gap = tokens.expect(TokenKind.INSTANCE).span().end();
    Overlap overlap = Overlap.askedForBy(tokens.text(new Span(gap, tokens.peek(0).span().start())));
    Term head = declarations.terms().types().type();
    return new InstanceItem(head, overlap, isDerived ? Optional.empty() : Optional.of(body()));
  }

  private ImmutableList<Declaration> body() {
    return tokens.skip(WHERE) ? declarations.block() : ImmutableList.of();
  }
}

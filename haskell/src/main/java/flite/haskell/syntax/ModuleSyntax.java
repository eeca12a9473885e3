package flite.haskell.syntax;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Excuses;
import flite.frontend.tree.Term.Name;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One file, parsed.
 *
 * @param name absent if the file has no header
 * @param opaque the names that NOINLINE pragmas give
 */
public record ModuleSyntax(
    Log log,
    Optional<Name> name,
    Optional<ImmutableList<Listed>> exports,
    ImmutableList<Item> items,
    Set<Extension> extensions,
    ImmutableList<Name> opaque,
    Excuses excuses) {

  public <T extends Item> Iterable<T> items(Class<T> sort) {
    return Iterables.filter(items, sort);
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  public boolean hasSignatureFor(String name) {
    return Streams.stream(items(Item.Plain.class))
        .anyMatch(
            each ->
                each.declaration() instanceof Declaration.TypeOf it
                    && it.name().text().equals(name));
  }

  /** Reports the use of an extension that the module has not asked for, and turns it on. */
  public void require(Extension extension, Span span) {
    if (extensions.add(extension)) {
      log.report(span, Problem.EXTENSION_IS_OFF, extension);
    }
  }

  /** Returns the imports, the Prelude's among them. */
  public ImmutableList<Item.Import> imports() {
    ImmutableList<Item.Import> written = ImmutableList.copyOf(items(Item.Import.class));
    if (has(Extension.NO_IMPLICIT_PRELUDE)
        || written.stream().anyMatch(each -> each.module().text().equals("Prelude"))) {
      return written;
    }
    Name prelude = new Name(Diagnostic.WHOLE_FILE, "Prelude", /* isConstructor= */ true);
    return Trees.concat(
        List.of(
            new Item.Import(
                prelude,
                prelude.text(),
                /* isQualified= */ false,
                /* isHiding= */ true,
                ImmutableList.of())),
        written);
  }
}

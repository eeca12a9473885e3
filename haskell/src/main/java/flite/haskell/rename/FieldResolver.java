package flite.haskell.rename;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import flite.core.Trees;
import flite.frontend.diag.Problem;
import flite.frontend.tree.HaskellTerm.Field;
import flite.frontend.tree.HaskellTerm.Fields;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import flite.haskell.resolved.Expression;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Entity;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the fields that a record's construction, update or pattern gives, with puns and dots spelt
 * out.
 */
record FieldResolver(Surroundings around) {

  /**
   * Returns the term of each field by its key. The dots stand for those whose names pass a test.
   */
  ImmutableMap<String, Term> ofConstructor(
      Entity constructor, Fields record, Predicate<String> isImplied) {
    Map<String, Term> fields =
        given(
            record,
            label -> {
              Optional<String> key =
                  constructor.labels().stream()
                      .filter(each -> Names.base(each).equals(Names.base(label.text())))
                      .findFirst();
              if (key.isEmpty()) {
                around.log.report(
                    around
                        .log
                        .draft(
                            label.span(), Problem.NO_SUCH_FIELD, constructor.name(), label.text())
                        .withNearest(label.text(), Trees.map(constructor.labels(), Names::base)));
              }
              return key;
            });
    if (record.hasDots()) {
      around.syntax.require(Extension.RECORD_WILD_CARDS, record.span());
      for (String key : constructor.labels()) {
        if (isImplied.test(Names.base(key))) {
          fields.putIfAbsent(
              key, new Name(record.span(), Names.base(key), /* isConstructor= */ false));
        }
      }
    }
    return ImmutableMap.copyOf(fields);
  }

  Expression update(Fields record) {
    Set<String> owners = new HashSet<>();
    Map<String, Term> fields =
        given(
            record,
            label -> {
              Entity entity = around.global(label);
              if (entity != null && entity.parent().isEmpty()) {
                around.log.report(label.span(), Problem.NOT_A_FIELD, label.text());
                return Optional.empty();
              }
              return Optional.ofNullable(entity)
                  .map(
                      field -> {
                        owners.add(field.parent());
                        return field.key();
                      });
            });
    Expression subject = around.expressions.expression(record.subject());
    ImmutableMap<String, Expression> values =
        ImmutableMap.copyOf(Maps.transformValues(fields, around.expressions::expression));
    if (record.fields().isEmpty() || record.hasDots()) {
      around.log.report(record.span(), Problem.EMPTY_UPDATE);
    }
    return owners.isEmpty() || fields.size() < record.fields().size()
        ? new Expression.Failing(record.span(), Optional.empty())
        : new Expression.Updated(
            record.span(),
            subject,
            owners.iterator().next(),
            values,
            around.noMatch(record.span()));
  }

  private Map<String, Term> given(Fields record, Function<Name, Optional<String>> keyOf) {
    Map<String, Term> fields = new LinkedHashMap<>();
    for (Field each : record.fields()) {
      Name label = each.label();
      if (each.value().isEmpty()) {
        around.syntax.require(Extension.NAMED_FIELD_PUNS, label.span());
      }
      Term value = each.value().orElse(pun(label));
      if (keyOf.apply(label).map(key -> fields.putIfAbsent(key, value)).isPresent()) {
        around.log.report(label.span(), Problem.FIELD_TWICE, label.text());
      }
    }
    return fields;
  }

  static Name pun(Name label) {
    return new Name(label.span(), Names.base(label.text()), /* isConstructor= */ false);
  }
}

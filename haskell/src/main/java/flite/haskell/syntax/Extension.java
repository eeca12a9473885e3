package flite.haskell.syntax;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import flite.core.Trees;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The extensions that a module must ask for. */
public enum Extension {
  BLOCK_ARGUMENTS("BlockArguments"),
  CPP("CPP"),
  FUNCTIONAL_DEPENDENCIES("FunctionalDependencies"),
  GADTS("GADTs"),
  LAMBDA_CASE("LambdaCase"),
  MULTI_WAY_IF("MultiWayIf"),
  NAMED_FIELD_PUNS("NamedFieldPuns"),
  NO_IMPLICIT_PRELUDE("NoImplicitPrelude"),
  NO_MONOMORPHISM_RESTRICTION("NoMonomorphismRestriction"),
  OVERLOADED_STRINGS("OverloadedStrings"),
  RECORD_WILD_CARDS("RecordWildCards"),
  /** On in any case, unless the module is right only without it. */
  SCOPED_TYPE_VARIABLES("ScopedTypeVariables"),
  STRICT("Strict"),
  STRICT_DATA("StrictData"),
  UNDECIDABLE_INSTANCES("UndecidableInstances"),
  VIEW_PATTERNS("ViewPatterns");

  /** The names of what is always on, or is part of Haskell 2010. */
  private static final ImmutableSet<String> ALWAYS_ON =
      ImmutableSet.copyOf(
          Splitter.on(CharMatcher.whitespace())
              .omitEmptyStrings()
              .split(
                  """
      BangPatterns BinaryLiterals ConstrainedClassMethods DeriveFoldable DeriveFunctor
      DeriveTraversable EmptyCase ExistentialQuantification ExplicitForAll FlexibleContexts
      FlexibleInstances GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving ImportQualifiedPost
      InstanceSigs KindSignatures MultiParamTypeClasses NumericUnderscores Rank2Types RankNTypes
      StandaloneDeriving TupleSections TypeApplications TypeOperators TypeSynonymInstances
      Haskell98 Haskell2010 GHC2021 DatatypeContexts DoAndIfThenElse EmptyDataDecls
      ForeignFunctionInterface ImplicitPrelude MonomorphismRestriction NPlusKPatterns PatternGuards
      """));

  private final String spelling;

  Extension(String spelling) {
    this.spelling = spelling;
  }

  public static Optional<Extension> named(String name) {
    return Arrays.stream(values()).filter(each -> each.spelling.equals(name)).findFirst();
  }

  public static boolean isSupported(String name) {
    return ALWAYS_ON.contains(name) || named(name).isPresent();
  }

  /** Returns the names of all that is supported. */
  public static List<String> spellings() {
    return Trees.concat(Trees.map(List.of(values()), Extension::toString), ALWAYS_ON.asList());
  }

  @Override
  public String toString() {
    return spelling;
  }
}

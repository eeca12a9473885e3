# Run from this folder: hlint src/main/haskell

- arguments:
    - --cpp-include=../flite-frontend/src/main/resources/flite/frontend/prelude
    # "foreign import table" is our own, and has the syntax of "foreign import prim".
    - --cpp-define=table=prim

# The optimiser inlines and specialises a function by the parameters that it is written with.
- ignore: {name: Eta reduce}

# Direct recursion is the shape that the optimiser fuses.
- ignore: {name: Use foldr}
- ignore: {name: Use foldl}
- ignore: {name: Use map}

# These would define a function by itself, or by one that an instance may define by it.
- ignore:
    name: [Use ==, Use /=, "Use >="]
    within: [Base.Derive, Base.Order, Base.Sized]
- ignore:
    name: [Use show, Use shows]
    within: Base.Show
- ignore:
    name: [Use <$>, Use const, "Use >>", Use fmap, Use void]
    within: [Base.Function, Base.Monad, Control.Applicative, Control.Monad, Data.Functor]
- ignore:
    name: [Use fold, Use traverse, Use sequenceA, Use sequenceA_, Use sequence_, Use asum]
    within: [Base.Foldable, Base.Semigroup, Base.Traversable, Data.Foldable]
- ignore:
    name: [Use bimap, Use first, Use second]
    within: Data.Bifunctor
- ignore:
    name: [Use fromLeft, Use fromRight]
    within: Data.Either
- ignore:
    name: Redundant if
    within: [Base.List, Data.Bool]
- ignore:
    name: [Use delete, Use elemIndex, Use elemIndices, Use group, Use insert, Use intersect]
    within: Base.List
- ignore:
    name: [Use nub, Use sort, Use union, Use infix]
    within: Base.List
- ignore:
    name: [Use -, Use negate]
    within: Base.Arithmetic
- ignore:
    name: [Use logBase, Use sqrt, Use tan]
    within: Base.Floating

# liftM asks only for >>=, so a monad may define fmap by what uses it.
- ignore:
    name: Use fmap
    within: [Control.Arrow, Control.Monad.Trans.**]

# What a transformer passes from action to action is clearer with a name.
- ignore:
    name: [Avoid lambda, "Use >=>"]
    within: Control.Monad.Trans.**

# The names are base's.
- ignore:
    name: Use camelCase
    within: [Base.Read.Process, Text.ParserCombinators.ReadPrec]

# These are in what macros expand to.
- ignore:
    name: [Redundant bracket, Redundant lambda]
    within: Control.DeepSeq

# sortOn would evaluate the key of a list's only element.
- ignore:
    name: Use sortOn
    within: Data.List.NonEmpty

# The name is one of GHC's own.
- ignore:
    name: Use nonTermination
    within: Base.Exception.Faults

# A function of the world must stay a lambda.
- ignore:
    name: [Use const, Avoid lambda]
    within: [Base.Ending, Base.Exception]

# The box around an action's result is there to be lazy.
- ignore:
    name: Use newtype instead of data
    within: Base.Prim

# The box around a container's value is there to be lazy too.
- ignore:
    name: Use newtype instead of data
    within: Base.Containers.Stored

# Brackets around a macro are needed in its other use, and an entry must be taken apart at once.
- ignore:
    name: [Redundant bracket, Use first]
    within: [Base.IntMap, Base.IntSet, Base.Map]

# These are the names that containers has.
- ignore:
    name: Use camelCase
    within: Data.Tree

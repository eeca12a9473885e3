/**
 * The {@code flite} command. {@link flite.cli.Command} and {@link flite.cli.Flag} are the tables
 * from which arguments are parsed and help is written; {@link flite.cli.Main} turns each way of
 * failing into a message and an exit code.
 */
@NullMarked
package flite.cli;

import org.jspecify.annotations.NullMarked;

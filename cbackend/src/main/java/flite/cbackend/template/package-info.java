/**
 * The template machine: each supercombinator instantiates its body as a graph, and one small
 * evaluator reduces that. Start with {@link flite.cbackend.template.TemplateMachine}.
 */
@NullMarked
package flite.cbackend.template;

import org.jspecify.annotations.NullMarked;

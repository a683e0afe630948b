/**
 * The model of EDCA and aggregation. One queue of each kind is tagged, and meets the others only
 * through their {@link sdar.analysis.edca.QueueBehaviour}. Five steps lead to the result:
 *
 * <ol>
 *   <li>{@link sdar.analysis.edca.QueueService}: what a queue does once it has won the medium. It
 *       sends one of the {@code ExchangeChoices}, by the {@code AggregateSizes}, or several in a
 *       {@code TxopService}.
 *   <li>{@link sdar.analysis.edca.ContentionRounds}: what the other queues do while it counts. The
 *       {@code RoleCasts} and {@code CollidingFrames} give it a {@code RoundView} for each role.
 *   <li>{@link sdar.analysis.edca.BackoffWait}: how long it therefore waits for the medium. Each
 *       attempt follows a {@code CounterWalk}, which may begin in an {@code EmptyQueue}.
 *   <li>{@link sdar.analysis.edca.QueueChain}: its length, from that wait and that service. Its
 *       {@code QueueCycle} then gives a new behaviour, and {@link sdar.analysis.edca.CoupledKinds}
 *       repeats steps 2 to 4 until none changes.
 *   <li>{@link sdar.analysis.edca.CommonSwings}: a correction, as queues grow long together.
 * </ol>
 *
 * <p>Read {@code Moments} first, which all steps reckon in, and then {@code TaggedKind}, which
 * joins the first four. {@code QueueKinds} reads the scenario. {@code CellLimits} and {@code
 * QueueLimits} say where the result is not to be trusted.
 *
 * <p>Times are in seconds, and rates per second. A <em>law</em> is a probability distribution.
 */
@NullMarked
package sdar.analysis.edca;

import org.jspecify.annotations.NullMarked;

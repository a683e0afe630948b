package sdar.analysis.dcf.states;

/**
 * One way in which the channel goes on from a state.
 *
 * @param seconds how long it takes
 * @param landing the chance that it is taken and ends in each state
 * @param atOnceShare of the packets that reach a tagged node with no counter meanwhile, those that
 *     start at its end
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ChannelStep(double seconds, double[] landing, double atOnceShare) {}
